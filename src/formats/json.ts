import { Drop, isNumeric, toDouble, toText, type Value, ValueError } from '../values/index.js';

const MAX_NESTING = 100;

function write(value: Value, depth: number, isInDrop: boolean): string {
  if (value === null || typeof value === 'boolean') return String(value);
  if (isNumeric(value)) {
    if (!Number.isFinite(toDouble(value)) && typeof value !== 'bigint')
      throw new ValueError(`JSON has no ${toText(value)}`);
    return toText(value);
  }
  if (depth > MAX_NESTING) throw new ValueError(`the value is nested more than ${MAX_NESTING} deep, or holds itself`);
  if (value instanceof Drop) return write(value.toData(isInDrop), depth, true);
  if (Array.isArray(value)) return `[${value.map((item) => write(item, depth + 1, isInDrop)).join()}]`;
  if (!(value instanceof Map)) return JSON.stringify(toText(value));
  const members = [...value].map(([key, item]) => `${JSON.stringify(toText(key))}:${write(item, depth + 1, isInDrop)}`);
  return `{${members.join()}}`;
}

/** As Ruby writes it: keys in their order, floats with a point, and dates as text. */
export function toJson(value: Value): string {
  return write(value, 0, false);
}
