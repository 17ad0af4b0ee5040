import { isNumeric, type Numeric } from './numbers.js';
import { CalendarDate, Time } from './time.js';
import { Drop, type Hash, Range, type Value, WholeFloat } from './value.js';

function order<T>(left: T, right: T): number {
  if (left < right) return -1;
  return left > right ? 1 : 0;
}

function unbox(value: Numeric): number | bigint {
  return value instanceof WholeFloat ? value.value : value;
}

/** By code point, as Ruby orders UTF-8. JavaScript's own order puts emoji before U+E000 to U+FFFF. */
export function compareStrings(left: string, right: string): number {
  const length = Math.min(left.length, right.length);
  let index = 0;
  while (index < length && left.charCodeAt(index) === right.charCodeAt(index)) index++;
  return order(left.codePointAt(index) ?? -1, right.codePointAt(index) ?? -1);
}

function compareLists(left: Value[], right: Value[]): number | undefined {
  for (let index = 0; index < Math.min(left.length, right.length); index++) {
    const result = compare(left[index] ?? null, right[index] ?? null);
    if (result !== 0) return result;
  }
  return order(left.length, right.length);
}

/** Ruby's `<=>`: undefined when the two have no order. */
export function compare(left: Value, right: Value): number | undefined {
  if (typeof left === 'string') return typeof right === 'string' ? compareStrings(left, right) : undefined;
  if (isNumeric(left)) return isNumeric(right) ? order(unbox(left), unbox(right)) : undefined;
  if (left instanceof Time && right instanceof Time) {
    return order(left.seconds, right.seconds) || order(left.nanoseconds, right.nanoseconds);
  }
  if (left instanceof CalendarDate && right instanceof CalendarDate) return compare(left.midnight(), right.midnight());
  if (Array.isArray(left) && Array.isArray(right)) return compareLists(left, right);
  if (equals(left, right)) return 0;
  return left instanceof Drop ? left.compareTo(right) : undefined;
}

function equalHashes(left: Hash, right: Hash): boolean {
  if (left.size !== right.size) return false;
  return [...left].every(([key, value]) => right.has(key) && equals(value, right.get(key) ?? null));
}

/** Ruby's `==`. */
export function equals(left: Value, right: Value): boolean {
  if (left === right) return true;
  if (typeof left === 'string' || typeof right === 'string' || left === null || right === null) return false;
  if (isNumeric(left)) return compare(left, right) === 0 && !Number.isNaN(left) && !Number.isNaN(right);
  if (left instanceof Time) return right instanceof Time && compare(left, right) === 0;
  if (left instanceof CalendarDate) return right instanceof CalendarDate && compare(left, right) === 0;
  if (left instanceof Range) return right instanceof Range && left.first === right.first && left.last === right.last;
  if (left instanceof Map) return right instanceof Map && equalHashes(left, right);
  if (!Array.isArray(left) || !Array.isArray(right) || left.length !== right.length) return false;
  return left.every((item, index) => equals(item, right[index] ?? null));
}
