// The functions of lists and maps.
import { areEqual, lookUp } from '../operators.js';
import { Unsupported } from '../unsupported.js';
import {
  bool,
  type Entry,
  expectKind,
  isTruthy,
  itemsOf,
  list,
  NULL,
  number,
  type Separator,
  string,
  type Value,
} from '../values.js';
import type { Call, Functions } from './definition.js';

/** Undefined for what has not yet had to choose one. */
function separatorOf(value: Value): Separator | undefined {
  if (value.kind === 'map') return 'comma';
  return value.kind === 'list' && (value.items.length > 0 || value.separator === 'comma') ? value.separator : undefined;
}

function isBracketed(value: Value): boolean {
  return value.kind === 'list' && value.isBracketed;
}

function chosenSeparator(call: Call, automatic: Separator | undefined): Separator {
  const chosen = call.has('separator') ? call.string('separator').text : 'auto';
  if (chosen === 'auto') return automatic ?? 'space';
  if (chosen !== 'space' && chosen !== 'comma') throw new Unsupported(`the separator ${chosen}`);
  return chosen;
}

function indexIn(call: Call): number {
  const { length } = itemsOf(call.value('list'));
  const position = call.amount('n', -length, length);
  if (position === 0 || !Number.isInteger(position)) throw new Unsupported(`item ${position} of a list`);
  return position < 0 ? length + position : position - 1;
}

/** `()` is the empty map too. */
function entriesOf(value: Value): readonly Entry[] {
  return value.kind === 'list' && value.items.length === 0 ? [] : expectKind(value, 'map').entries;
}

function merge(first: readonly Entry[], second: readonly Entry[]): Value {
  const replaced = first.map(([key, value]): Entry => [key, lookUp(second, key) ?? value]);
  return { kind: 'map', entries: [...replaced, ...second.filter(([key]) => !lookUp(first, key))] };
}

function column(call: Call, index: 0 | 1): Value {
  const cells = entriesOf(call.value('map')).map((entry) => entry[index]);
  return list(cells, 'comma');
}

export const LIST_FUNCTIONS: Functions = {
  'length(list)': (call) => number(itemsOf(call.value('list')).length),
  'nth(list, n)': (call) => itemsOf(call.value('list'))[indexIn(call)] ?? NULL,
  'set-nth(list, n, value)': (call) => {
    const old = call.value('list');
    return list(itemsOf(old).with(indexIn(call), call.value('value')), separatorOf(old) ?? 'space', isBracketed(old));
  },
  'index(list, value)': (call) => {
    const at = itemsOf(call.value('list')).findIndex((item) => areEqual(item, call.value('value')));
    return at < 0 ? NULL : number(at + 1);
  },
  'join(list1, list2, separator, bracketed)': (call) => {
    const [first, second] = [call.value('list1'), call.value('list2')];
    const isChosen = call.has('bracketed') && !areEqual(call.value('bracketed'), string('auto'));
    const separator = chosenSeparator(call, separatorOf(first) ?? separatorOf(second));
    const hasBrackets = isChosen ? isTruthy(call.value('bracketed')) : isBracketed(first);
    return list([...itemsOf(first), ...itemsOf(second)], separator, hasBrackets);
  },
  'append(list, val, separator)': (call) => {
    const old = call.value('list');
    return list([...itemsOf(old), call.value('val')], chosenSeparator(call, separatorOf(old)), isBracketed(old));
  },
  'zip(...)': ({ rest }) => {
    const lists = rest.map(itemsOf);
    const length = lists.length > 0 ? Math.min(...lists.map((items) => items.length)) : 0;
    const rowAt = (index: number): Value[] => lists.map((items) => items[index] ?? NULL);
    const rows = Array.from({ length }, (_, index) => list(rowAt(index), 'space'));
    return list(rows, 'comma');
  },
  'list-separator(list)': (call) => string(separatorOf(call.value('list')) ?? 'space'),
  'is-bracketed(list)': (call) => bool(isBracketed(call.value('list'))),

  'map-get(map, key)': (call) => lookUp(entriesOf(call.value('map')), call.value('key')) ?? NULL,
  'map-has-key(map, key)': (call) => bool(lookUp(entriesOf(call.value('map')), call.value('key')) !== undefined),
  'map-keys(map)': (call) => column(call, 0),
  'map-values(map)': (call) => column(call, 1),
  'map-merge(map1, map2)': (call) => merge(entriesOf(call.value('map1')), entriesOf(call.value('map2'))),
  'map-remove(map, ...)': (call) => {
    const keys = [...call.rest, ...(call.has('key') ? [call.value('key')] : [])];
    const isKept = ([key]: Entry): boolean => !keys.some((removed) => areEqual(key, removed));
    return { kind: 'map', entries: entriesOf(call.value('map')).filter(isKept) };
  },
};
