import { Drop, toText, type Value } from '../values/index.js';

/** What `{{ value }}` writes. */
export function toOutput(value: Value): string {
  if (typeof value === 'string') return value;
  if (Array.isArray(value)) return value.map(toOutput).join('');
  return toText(value instanceof Drop && value.actsAsHash ? value.toHash() : value);
}
