import type { Page } from '../site/index.js';

/** A map from pages. A rebuild visits every page, and an array is several times quicker than hashing them. */
export class PageTable<Item> {
  readonly #items: (Item | undefined)[] = [];

  get({ serial }: Page): Item | undefined {
    return this.#items[serial];
  }

  set({ serial }: Page, item: Item): void {
    // An array with wide gaps would turn into a hash table.
    while (this.#items.length < serial) this.#items.push(undefined);
    this.#items[serial] = item;
  }
}
