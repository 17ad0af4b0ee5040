// Converts Markdown on other threads, when there is enough of it to pay for starting them. They work back from the
// last text while the main thread works on from the first, so neither waits and nothing is converted twice.
import { availableParallelism } from 'node:os';
import { toJson } from '../formats/index.js';
import { Thread } from '../threads/index.js';
import type { Hash } from '../values/index.js';

/** Undefined for a text that could not be converted. The main thread then tries, and reports why. */
export type Converted = (string | undefined)[];

/** The settings that conversion depends on. */
const SETTINGS = ['markdown', 'kramdown', 'commonmark', 'highlighter', 'limits'];
const CHARACTERS_FOR_A_THREAD = 10_000_000;
const MOST_THREADS = 8;
const CHARACTERS_IN_A_BATCH = 64_000;
const BATCHES_WAITING = 3;

export class MarkdownPool<Key> {
  readonly #threads: Thread<string[], Converted>[];
  readonly #waiting: [Key, string][];
  /** What the main thread has done itself. */
  readonly #done = new Set<Key>();
  readonly #started = new Map<Key, () => string | undefined>();

  /** `threadCount` includes the main thread. By default it follows the amount of text and the cores. */
  constructor(config: Hash, texts: [Key, string][], threadCount?: number) {
    const size = texts.reduce((total, [, text]) => total + text.length, 0);
    const useful = Math.min(availableParallelism(), MOST_THREADS, Math.ceil(size / CHARACTERS_FOR_A_THREAD));
    const settings = toJson(new Map(SETTINGS.map((key) => [key, config.get(key) ?? null])));
    const script = new URL('./markdown-worker.js', import.meta.url);
    this.#threads = Array.from(
      { length: Math.min(threadCount ?? useful, texts.length) - 1 },
      () => new Thread(script, settings),
    );
    this.#waiting = this.#threads.length > 0 ? texts : [];
    this.#handOut();
  }

  /** The HTML, if another thread has the text. Otherwise the caller must convert it. */
  take(key: Key): string | undefined {
    const wait = this.#started.get(key);
    this.#started.delete(key);
    if (!wait && this.#waiting.length > 0) this.#done.add(key);
    this.#handOut();
    return wait?.();
  }

  stop(): void {
    for (const thread of this.#threads) void thread.stop();
  }

  #handOut(): void {
    for (const thread of this.#threads) {
      while (this.#waiting.length > 0 && thread.backlog < BATCHES_WAITING) this.#startBatch(thread);
    }
  }

  #startBatch(thread: Thread<string[], Converted>): void {
    const batch: [Key, string][] = [];
    for (let size = 0; size < CHARACTERS_IN_A_BATCH && this.#waiting.length > 0; ) {
      const item = this.#waiting.pop() as [Key, string];
      if (this.#done.has(item[0])) continue;
      batch.push(item);
      size += item[1].length;
    }
    const wait = thread.start(batch.map(([, text]) => text));
    let converted: Converted | undefined;
    for (const [index, [key]] of batch.entries()) {
      this.#started.set(key, () => {
        converted ??= wait();
        return converted[index];
      });
    }
  }
}
