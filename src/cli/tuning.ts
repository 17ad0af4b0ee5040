// V8 is tuned for programs that run for long. In a build of a second or two, its background work takes more time from
// lsg's threads than it gives back. These settings save about a quarter of such a build.
import { setFlagsFromString } from 'node:v8';

/** They are measured on Node 20's V8. Later ones have a quick optimiser of their own, and lack some of the flags. */
const V8_VERSION = '11.3.';
const FEWEST_PAGES = 40;
const MOST_PAGES = 3000;

/**
 * A flag is safe to change only if V8 reads it once for each piece of work. Others, such as `--regexp-tier-up` and the
 * limits on inlining, crash it now and then.
 */
const FLAGS = [
  // Optimise only the hottest functions, and each of them just once rather than into all of its callers.
  '--interrupt-budget=700000',
  '--no-turbo-inlining',
  '--no-regexp-peephole-optimization',
  // Touching new memory costs more than collecting a small young generation often, which needs no helper threads.
  '--semi-space-growth-factor=1',
  '--no-parallel-scavenge',
];

/**
 * For a process that builds once and ends. Call it after loading, when the workers have started: a change of flags makes
 * V8 refuse saved bytecode. That is also why the smallest sites, which load sooner than that, are left alone.
 */
export function tuneForOneBuild(pageCount: number): void {
  if (!process.versions.v8.startsWith(V8_VERSION) || pageCount < FEWEST_PAGES || pageCount > MOST_PAGES) return;
  for (const flag of FLAGS) setFlagsFromString(flag);
}
