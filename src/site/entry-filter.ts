import type { Config } from './config.js';
import { matchesPattern } from './patterns.js';

const HIDDEN = /^[._#~]|\/[._#~][^/]*$|~$/;

/** Decides which files belong to the site. */
export class EntryFilter {
  readonly #include: string[];
  readonly #exclude: string[];

  constructor(config: Config) {
    this.#include = config.list('include');
    this.#exclude = config.list('exclude').filter((pattern) => !this.#include.includes(pattern));
  }

  /** `entry` is a name in `directory`, or a longer path below it. */
  accepts(directory: string, entry: string, isDirectory = false): boolean {
    if (entry.endsWith('.')) return false;
    const name = entry.slice(entry.lastIndexOf('/') + 1);
    const isIncluded = (pattern: string): boolean =>
      matchesPattern(pattern, entry, isDirectory) || matchesPattern(pattern, name);
    if (this.#include.some(isIncluded)) return true;
    return !HIDDEN.test(entry) && !this.excludes(directory ? `${directory}/${entry}` : entry, isDirectory);
  }

  excludes(path: string, isDirectory: boolean): boolean {
    return this.#exclude.some((pattern) => matchesPattern(pattern, path, isDirectory));
  }
}
