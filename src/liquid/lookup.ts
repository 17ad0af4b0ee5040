import { characters, Drop, isInteger, Range, type Value } from '../values/index.js';

/** `object[key]`. Undefined when there is no such item. */
export function itemOf(object: Value, key: Value): Value | undefined {
  if (object instanceof Map) return object.get(key);
  if (object instanceof Drop) return typeof key === 'string' ? object.get(key) : undefined;
  if (Array.isArray(object) && isInteger(key)) return object.at(Number(key)) ?? null;
  return undefined;
}

export function sizeOf(value: Value): number | undefined {
  if (typeof value === 'string') return characters(value).length;
  if (Array.isArray(value)) return value.length;
  if (value instanceof Map || value instanceof Range) return value.size;
  if (value instanceof Drop) return value.actsAsHash ? value.keys().length : undefined;
  // Ruby's Integer#size is its width in bytes.
  return isInteger(value) ? 8 : undefined;
}

export function firstOf(value: Value, isJekyll: boolean): Value | undefined {
  if (Array.isArray(value)) return value[0] ?? null;
  if (value instanceof Drop && value.actsAsHash) return firstOf(value.toHash(), isJekyll);
  if (value instanceof Map) return value.entries().next().value ?? null;
  if (value instanceof Range) return value.first;
  return typeof value === 'string' && !isJekyll ? (characters(value)[0] ?? '') : undefined;
}

export function lastOf(value: Value, isJekyll: boolean): Value | undefined {
  if (Array.isArray(value)) return value.at(-1) ?? null;
  if (value instanceof Range) return value.last;
  return typeof value === 'string' && !isJekyll ? (characters(value).at(-1) ?? '') : undefined;
}

/** What `.size`, `.first` and `.last` mean when the object has no item of that name. */
export const BUILT_IN_PROPERTIES: ReadonlyMap<string, (value: Value, isJekyll: boolean) => Value | undefined> = new Map(
  Object.entries({ size: sizeOf, first: firstOf, last: lastOf }),
);
