import type { Filter } from '../liquid/public.js';
import { shuffled } from '../values/index.js';
import { fieldOf } from './fields.js';

function listOf(input: unknown): unknown[] {
  if (Array.isArray(input)) return input;
  return input === null ? [] : [input];
}

export const LIST_FILTERS: Readonly<Record<string, Filter>> = {
  randomize: (input) => shuffled(listOf(input)),
  flatten: (input, levels) => listOf(input).flat(typeof levels === 'number' && levels >= 0 ? levels : Infinity),
  group(input, name) {
    const groups = new Map<string, { key: unknown; array: unknown[] }>();
    for (const item of listOf(input)) {
      const key = fieldOf(item, String(name), this);
      const identity = typeof key === 'object' ? JSON.stringify(key) : `${typeof key} ${key}`;
      const group = groups.get(identity) ?? { key, array: [] };
      group.array.push(item);
      groups.set(identity, group);
    }
    return [...groups.values()];
  },
};
