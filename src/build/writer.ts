// Makes the destination hold exactly the site. A file that is right already is not touched.
import {
  constants,
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { join, posix } from 'node:path';
import { ProblemError } from '../problems/index.js';
import type { Config, StaticFile } from '../site/index.js';
import type { Output } from './outputs.js';

const TEMPORARY_NAME = '.lsg-writing';

function parentOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf('/')));
}

function foldersOf(outputs: ReadonlyMap<string, Output>): Set<string> {
  const folders = new Set<string>();
  for (const path of outputs.keys()) {
    for (let folder = parentOf(path); folder && !folders.has(folder); folder = parentOf(folder)) {
      if (outputs.has(folder))
        throw new ProblemError({ message: `the output ${folder} can't be both a file and the folder of ${path}` });
      folders.add(folder);
    }
  }
  return folders;
}

function hasSamePaths(before: ReadonlyMap<string, Output>, after: ReadonlyMap<string, Output>): boolean {
  for (const path of after.keys()) {
    if (!before.has(path)) return false;
  }
  return before.size === after.size;
}

function sourcePathOf({ folder, file }: StaticFile): string {
  return folder.absolute(file);
}

export class Writer {
  readonly #destination: string;
  readonly #kept: string[];
  /** What the last write left, so that a rebuild need not look at the disk for it. */
  #written: ReadonlyMap<string, Output> | undefined;

  constructor(config: Config) {
    this.#destination = config.destination;
    this.#kept = config.list('keep_files').map((path) => path.replace(/^\.?\//, ''));
  }

  /** Returns the paths that were written or removed. */
  write(outputs: ReadonlyMap<string, Output>): string[] {
    // If this write fails halfway, the next one can trust nothing.
    const before = existsSync(this.#destination) ? this.#written : undefined;
    this.#written = undefined;
    const changed: string[] = [];
    const present = before && hasSamePaths(before, outputs) ? before : this.#makeRoom(outputs, changed);
    for (const [path, output] of outputs) {
      const isPresent = present.has(path);
      if (isPresent && before?.get(path) === output) continue;
      const target = join(this.#destination, path);
      if (!isPresent) create(target, output);
      else if (holds(target, output)) continue;
      else replace(target, output);
      changed.push(path);
    }
    this.#written = outputs;
    return changed;
  }

  /** Removes what is stale and makes the folders. Returns the paths that are there already. */
  #makeRoom(outputs: ReadonlyMap<string, Output>, removed: string[]): Set<string> {
    const folders = foldersOf(outputs);
    const present = new Set<string>();
    mkdirSync(this.#destination, { recursive: true });
    this.#sweep('', outputs, folders, present, removed);
    for (const folder of [...folders].sort()) {
      if (!present.has(folder)) mkdirSync(join(this.#destination, folder), { recursive: true });
    }
    return present;
  }

  /** Removes what is stale, and notes the rest in `present`. A link is never followed. */
  #sweep(
    folder: string,
    outputs: ReadonlyMap<string, Output>,
    folders: Set<string>,
    present: Set<string>,
    removed: string[],
  ): void {
    for (const entry of readdirSync(join(this.#destination, folder), { withFileTypes: true })) {
      const path = posix.join(folder, entry.name);
      const isWanted = entry.isDirectory() ? folders.has(path) : entry.isFile() && outputs.has(path);
      const isInTheWay = outputs.has(path) || folders.has(path);
      // As in Jekyll, an entry of `keep_files` keeps every path that starts with it.
      if (!isInTheWay && this.#kept.some((kept) => path.startsWith(kept))) continue;
      const holdsKept = entry.isDirectory() && this.#kept.some((kept) => kept.startsWith(`${path}/`));
      if (isWanted || holdsKept) {
        present.add(path);
        if (entry.isDirectory()) this.#sweep(path, outputs, folders, present, removed);
      } else {
        rmSync(join(this.#destination, path), { recursive: true, force: true });
        removed.push(path);
      }
    }
  }
}

/** By content, since a time of modification can't be trusted after a checkout or a kill. */
function holds(target: string, output: Output): boolean {
  const size = statSync(target, { throwIfNoEntry: false })?.size;
  if (typeof output === 'string')
    return size === Buffer.byteLength(output) && readFileSync(target).equals(Buffer.from(output));
  const source = sourcePathOf(output);
  return size === statSync(source).size && size < 2 ** 28 && readFileSync(target).equals(readFileSync(source));
}

function create(target: string, output: Output): void {
  if (typeof output === 'string') {
    writeFileSync(target, output);
    return;
  }
  const source = sourcePathOf(output);
  copyFileSync(source, target, constants.COPYFILE_FICLONE);
  const { atime, mtime } = statSync(source);
  utimesSync(target, atime, mtime);
}

/** A reader sees the old file or the new one, never half of one. */
function replace(target: string, output: Output): void {
  const temporary = join(target, '..', TEMPORARY_NAME);
  mkdirSync(join(target, '..'), { recursive: true });
  create(temporary, output);
  renameSync(temporary, target);
}
