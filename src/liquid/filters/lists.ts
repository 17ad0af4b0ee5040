import {
  add,
  compare,
  compareStrings,
  Drop,
  equals,
  inspect,
  isInteger,
  isTruthy,
  type Numeric,
  toText,
  uniqueBy,
  type Value,
  ValueError,
} from '../../values/index.js';
import { firstOf, itemOf, lastOf, sizeOf } from '../lookup.js';
import { toItems, toNumber } from './coercion.js';
import { type Filter, type Filters, filter } from './definition.js';

/** Ruby's `item[property]`, in which a string finds a substring and an integer a bit. Undefined if it has no `[]`. */
function propertyOf(item: Value, property: Value): Value | undefined {
  if (item instanceof Map || item instanceof Drop) return itemOf(item, property) ?? null;
  if (typeof item !== 'string' && !isInteger(item)) return undefined;
  if (typeof item === 'string' && typeof property === 'string') return item.includes(property) ? property : null;
  if (!isInteger(property)) throw new ValueError(`cannot read the property ${inspect(property)} of ${inspect(item)}`);
  if (typeof item === 'string') return [...item].at(Number(property)) ?? null;
  return Number((BigInt(toText(item)) >> BigInt(toText(property))) & 1n);
}

/** A filter on each item's property, or on the item itself when no property is named. Nil if an item has none. */
function keyed(apply: (items: Value[], keys: Value[]) => Value): Filter {
  return filter(0, 1, (input, [property = null]) => {
    const items = toItems(input);
    const keys = items.map((item) => (property === null ? item : propertyOf(item, property)));
    return keys.every((key) => key !== undefined) ? apply(items, keys) : null;
  });
}

function sorting(order: (left: Value, right: Value) => number | undefined): Filter {
  const nilLast = (left: Value, right: Value): number => {
    if (left === null || right === null) return Number(left === null) - Number(right === null);
    const result = order(left, right);
    if (result === undefined) throw new ValueError(`cannot compare ${inspect(left)} with ${inspect(right)}`);
    return result;
  };
  return keyed((items, keys) =>
    items
      .map((item, index) => ({ item, key: keys[index] ?? null }))
      .sort((left, right) => nilLast(left.key, right.key))
      .map(({ item }) => item),
  );
}

function foldCase(value: Value): string {
  return toText(value).replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
}

/** A filter that tests each item's property: for `target`, or for being set when there is no target. */
function searching(search: (items: Value[], matches: (item: Value) => boolean) => Value): Filter {
  return filter(1, 2, (input, [property = null, target = null]) => {
    if (property === null) return search([], () => false);
    let metItemWithoutProperties = false;
    const result = search(toItems(input), (item) => {
      const value = propertyOf(item, property);
      metItemWithoutProperties ||= value === undefined;
      return target === null ? isTruthy(value) : equals(value ?? null, target);
    });
    return metItemWithoutProperties ? null : result;
  });
}

export const LIST_FILTERS: Filters = {
  size: filter(0, 0, (input) => sizeOf(input) ?? 0),
  first: filter(0, 0, (input, _, { engine }) => firstOf(input, engine.isJekyll) ?? null),
  last: filter(0, 0, (input, _, { engine }) => lastOf(input, engine.isJekyll) ?? null),
  join: filter(0, 1, (input, [separator = ' ']) => toItems(input).map(toText).join(toText(separator))),
  reverse: filter(0, 0, (input) => toItems(input).toReversed()),
  map: filter(1, 1, (input, [property = null]) => toItems(input).map((item) => propertyOf(item, property) ?? null)),

  concat: filter(1, 1, (input, [other = null]) => {
    if (!Array.isArray(other)) throw new ValueError(`the argument must be a list, not ${inspect(other)}`);
    return toItems(input).concat(other);
  }),

  sum: filter(0, 1, (input, [property = null]) => {
    const items = toItems(input);
    const values = property === null ? items : toItems(items.map((item) => propertyOf(item, property) ?? null));
    return values.reduce((total: Numeric, value) => add(total, toNumber(value)), 0);
  }),

  compact: keyed((items, keys) => items.filter((_, index) => keys[index] !== null)),
  uniq: keyed((items, keys) => uniqueBy(items, keys)),
  sort: sorting(compare),
  sort_natural: sorting((left, right) => compareStrings(foldCase(left), foldCase(right))),

  where: searching((items, matches) => items.filter(matches)),
  reject: searching((items, matches) => items.filter((item) => !matches(item))),
  has: searching((items, matches) => items.some(matches)),
  find: searching((items, matches) => items.find(matches) ?? null),
  find_index: searching((items, matches) => {
    const index = items.findIndex(matches);
    return index < 0 ? null : index;
  }),
};
