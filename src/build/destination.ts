// lsg deletes what it does not expect in the destination, so the destination must be safe to empty.
import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { ProblemError } from '../problems/index.js';
import { type Config, isInside } from '../site/index.js';

/** Follows links in the part of the path that exists. */
function realPathOf(path: string): string {
  return existsSync(path) || dirname(path) === path
    ? realpathSync(path)
    : join(realPathOf(dirname(path)), basename(path));
}

export function checkDestination({ source, destination }: Config): void {
  if (isInside(realPathOf(source), realPathOf(destination))) {
    throw new ProblemError({
      message: `the destination ${destination} is the source or holds it, so writing there would delete the site`,
    });
  }
}
