// Rebuilds when files change. `lsg serve` and `lsg build --watch` both use it.
import { once } from 'node:events';
import { relative } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { FSWatcher } from 'chokidar';
import type { Builder, Rebuild, Setting } from '../build/index.js';
import { messageOf, ProblemError } from '../problems/index.js';
import { isInside } from '../site/index.js';

export interface WatchOptions {
  forcePolling?: boolean;
  onBuild(result: Rebuild): void;
  onError(error: unknown): void;
}

/** Long enough to take one save's several events together. */
const GATHERING_MILLISECONDS = 4;
/** Large, and rarely read. They are watched only where the site does read them. */
const BULKY =
  /(?:^|[\\/])(?:\.git|node_modules|\.bundle|\.sass-cache|\.jekyll-cache|vendor[\\/](?:bundle|cache|gems|ruby))(?:[\\/]|$)/;

export class Watcher {
  /** Settles when the changes seen so far have been built. It never rejects. */
  idle: Promise<void> = Promise.resolve();
  #files: FSWatcher | undefined;
  #watchedPaths = '';
  #changes = new Set<string>();
  #isScheduled = false;
  #isClosed = false;

  constructor(
    private readonly builder: Builder,
    private readonly options: WatchOptions,
  ) {}

  /** Watching starts before the first build, so that no change falls between the two. */
  async start(buildsFirst: boolean): Promise<void> {
    const setting = await this.builder.setting();
    this.idle = this.#watch(setting).then(() => (buildsFirst ? this.#rebuild() : undefined));
    await this.idle;
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    await this.idle;
    await this.#files?.close();
  }

  #noteChange(path: string): void {
    this.#changes.add(path);
    if (this.#isScheduled) return;
    this.#isScheduled = true;
    this.idle = this.idle.then(async () => {
      await sleep(GATHERING_MILLISECONDS);
      this.#isScheduled = false;
      if (!this.#isClosed) await this.#rebuild();
    });
  }

  async #rebuild(): Promise<void> {
    const { builder, options } = this;
    try {
      for (const path of this.#changes) builder.noteChange(path);
      this.#changes = new Set();
      const setting = await builder.setting();
      await this.#watch(setting);
      try {
        options.onBuild(await builder.build());
      } finally {
        await this.#watch(setting);
      }
    } catch (thrown) {
      options.onError(thrown);
    }
  }

  /** Watches all that the site reads. The config and the site's own imports can change what that is. */
  async #watch({ config, folders, inputs }: Setting): Promise<void> {
    const roots = folders.map(({ root }) => root);
    const isSkipped = (path: string): boolean =>
      roots.every((root) => !isInside(path, root) || BULKY.test(relative(root, path)));
    const inBulkyFolders = folders.flatMap((folder) => folder.filesRead(BULKY).map((path) => folder.absolute(path)));
    const extras = [...inputs, ...this.builder.sassFolders, ...inBulkyFolders].filter(isSkipped);
    const written = [config.destination, config.cacheFolder];
    const watchedPaths = [roots, extras, written].join('\n');
    if (watchedPaths === this.#watchedPaths) return;
    this.#watchedPaths = watchedPaths;

    const { watch } = await import('chokidar');
    const files = watch([...roots, ...extras], {
      ignoreInitial: true,
      ignorePermissionErrors: true,
      atomic: false,
      backend: this.options.forcePolling ? 'polling' : 'auto',
      ignored: (path) => {
        if (written.some((folder) => isInside(path, folder))) return true;
        return isSkipped(path) && !extras.some((extra) => isInside(path, extra));
      },
    });
    files.on('all', (_, path) => this.#noteChange(path));
    files.on('error', (thrown) => {
      this.options.onError(
        new ProblemError({ message: `some files can't be watched: ${messageOf(thrown)}. Try --force_polling` }),
      );
    });
    // An error was reported just above, and the rest of the files are watched all the same.
    await once(files, 'ready').catch(() => undefined);
    await this.#files?.close();
    this.#files = files;
  }
}
