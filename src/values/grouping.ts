import { inspect } from './text.js';
import { Drop, type Value } from './value.js';

/** Something for a `Map` to key on, equal for values that Ruby's hashes treat as one key. */
function identityOf(value: Value): unknown {
  if (typeof value === 'string') return `"${value}`;
  if (value === null || typeof value !== 'object' || value instanceof Drop) return value;
  return `:${inspect(value)}`;
}

/** The items that share each key, in order of first appearance. `keys` runs parallel to `items`. */
export function groupBy(items: readonly Value[], keys: readonly Value[]): { key: Value; items: Value[] }[] {
  const groups = new Map<unknown, { key: Value; items: Value[] }>();
  for (const [index, item] of items.entries()) {
    const key = keys[index] ?? null;
    const identity = identityOf(key);
    const group = groups.get(identity);
    if (group) group.items.push(item);
    else groups.set(identity, { key, items: [item] });
  }
  return [...groups.values()];
}

export function uniqueBy(items: readonly Value[], keys: readonly Value[] = items): Value[] {
  return groupBy(items, keys).map((group) => group.items[0] ?? null);
}
