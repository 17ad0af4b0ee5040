import type { Memory } from '../render/index.js';

/** For a build that no other will follow. */
export const NO_MEMORY: Memory = {
  isTracking: false,
  note() {},
  noteUntracked() {},
  reusable: () => undefined,
  record: (_step, _page, render) => render(),
  share(compute) {
    const shared = compute();
    return () => shared;
  },
};
