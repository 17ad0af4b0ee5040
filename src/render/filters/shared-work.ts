import type { Value } from '../../values/index.js';
import type { SiteView } from '../view.js';

/** Below this, doing the work again is cheaper than keeping it. */
const SMALLEST_KEPT = 8;

/**
 * Work on a list that many pages ask for, such as sorting `site.posts`, done once.
 * A list never changes, so the list itself is the key, and a kept result is the key for the next filter.
 */
export class SharedWork {
  readonly #kept = new WeakMap<Value[], Map<string, () => unknown>>();

  constructor(private readonly view: SiteView) {}

  on<Result>(list: Value[], task: string, compute: () => Result): Result {
    const { view } = this;
    if (list.length < SMALLEST_KEPT || !view.site.isSealed) return compute();
    const tasks = this.#kept.get(list) ?? new Map<string, () => unknown>();
    const known = tasks.get(task);
    if (known) return known() as Result;
    const { observerReads } = view;
    const shared = view.memory.share(compute);
    if (view.observerReads === observerReads) this.#kept.set(list, tasks.set(task, shared));
    return shared();
  }
}
