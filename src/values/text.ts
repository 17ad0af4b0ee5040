import { formatFloat } from './numbers.js';
import { strftime } from './strftime.js';
import { CalendarDate, Time } from './time.js';
import { Drop, Range, type Value, WholeFloat } from './value.js';

/** Ruby's `to_s`. */
export function toText(value: Value | undefined): string {
  if (typeof value === 'string') return value;
  if (value === null || value === undefined) return '';
  if (typeof value === 'number') return Number.isInteger(value) ? String(value) : formatFloat(value);
  if (typeof value !== 'object') return String(value);
  if (value instanceof Drop) return value.toString();
  if (value instanceof WholeFloat) return formatFloat(value.value);
  if (value instanceof Time) return strftime(value, value.isUtc ? '%F %T UTC' : '%F %T %z');
  if (value instanceof CalendarDate) return strftime(value.midnight(), '%F');
  if (value instanceof Range) return `${value.first}..${value.last}`;
  return inspect(value);
}

/** Ruby's `inspect`. */
export function inspect(value: Value): string {
  if (value === null) return 'nil';
  if (typeof value === 'string') return JSON.stringify(value).replace(/#(?=[{$@])/g, '\\#');
  if (Array.isArray(value)) return `[${value.map(inspect).join(', ')}]`;
  if (value instanceof Map) {
    return `{${[...value].map(([key, item]) => `${inspect(key)}=>${inspect(item)}`).join(', ')}}`;
  }
  if (value instanceof Drop) return `#<${toText(value.get('path') ?? value.get('label') ?? 'Drop')}>`;
  return toText(value);
}
