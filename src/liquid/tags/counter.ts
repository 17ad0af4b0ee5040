import type { TagDefinition } from './definition.js';

function counter(step: 1 | -1): TagDefinition {
  return {
    parse({ markup }) {
      const name = markup.trim();
      return {
        render({ counters }) {
          const before = counters.get(name) ?? 0;
          counters.set(name, before + step);
          // `increment` writes and then counts. `decrement` counts and then writes.
          return String(Math.min(before, before + step));
        },
      };
    },
  };
}

export const increment: TagDefinition = counter(1);
export const decrement: TagDefinition = counter(-1);
