// lsg deletes what it does not expect in the destination, so the destination must be safe to empty.
import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, dirname, join, posix } from 'node:path';
import { ProblemError } from '../problems/index.js';
import { type Config, isInside, toRelativePath } from '../site/index.js';
import { toText } from '../values/index.js';

/** Follows links in the part of the path that exists. */
function realPathOf(path: string): string {
  return existsSync(path) || dirname(path) === path
    ? realpathSync(path)
    : join(realPathOf(dirname(path)), basename(path));
}

/** Relative to the source. */
function inputFoldersOf(config: Config): string[] {
  const labels = ['posts', 'drafts', ...[...config.section('collections').keys()].map(toText)];
  const folders = [
    ...['layouts_dir', 'includes_dir', 'data_dir'].map((key) => config.directory(key)),
    ...config.list('plugins_dir').map((path) => toRelativePath(path, config.source)),
    ...labels.map((label) => posix.join(config.directory('collections_dir'), `_${label}`)),
    config.sassDirectory,
  ];
  return [...folders.filter(Boolean), '.git'];
}

function refusal(destination: string, reason: string): ProblemError {
  return new ProblemError({ message: `the destination ${destination} ${reason}` });
}

/** No flag overrides these. */
export function checkDestination(config: Config): void {
  const { source, destination } = config;
  const real = realPathOf(destination);
  if (isInside(realPathOf(source), real)) {
    throw refusal(destination, 'is the source or holds it, so writing there would delete the site');
  }
  if (isInside(realPathOf(homedir()), real)) {
    throw refusal(destination, 'is the home folder or holds it, and a build deletes what else is there');
  }
  if (existsSync(real) && !statSync(real).isDirectory()) throw refusal(destination, 'is a file, not a folder');
  for (const folder of inputFoldersOf(config)) {
    const input = realPathOf(join(source, folder));
    if (isInside(real, input) || (existsSync(input) && isInside(input, real))) {
      throw refusal(destination, `overlaps the site's own ${folder}, so writing there would delete its files`);
    }
  }
}

function* filesUnder(root: string, folder: string, kept: readonly string[]): Generator<string> {
  for (const entry of readdirSync(join(root, folder), { withFileTypes: true })) {
    const path = posix.join(folder, entry.name);
    if (kept.some((start) => path.startsWith(start))) continue;
    if (entry.isDirectory()) yield* filesUnder(root, path, kept);
    else yield path;
  }
}

/** Inside the source, output is expected anywhere but among the site's assets and pages. */
function mayBeUnrelated({ source, destination }: Config, files: readonly string[]): boolean {
  const real = realPathOf(destination);
  const root = realPathOf(source);
  if (!isInside(real, root) || isInside(real, join(root, 'assets'))) return true;
  return files.some((path) => /\.(?:md|markdown|s[ac]ss)$/.test(path));
}

/** The destination's files, if nothing but the site's output can show that lsg put them there. */
export function doubtfulFiles(config: Config): string[] {
  const isUsualPlace = realPathOf(config.destination) === join(realPathOf(config.source), '_site');
  if (isUsualPlace || !existsSync(config.destination)) return [];
  const files = [...filesUnder(config.destination, '', config.list('keep_files'))];
  return mayBeUnrelated(config, files) ? files : [];
}

export function checkRelated(config: Config, files: readonly string[], outputs: ReadonlyMap<string, unknown>): void {
  if (files.length === 0 || files.some((path) => outputs.has(path))) return;
  const reason = `shares no file with this site's output, and its files (such as ${files[0]}) would be deleted`;
  throw refusal(config.destination, `${reason}. Use --force if that is what you want`);
}
