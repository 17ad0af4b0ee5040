import type { Problem } from '../problems/index.js';

/** One entry for each cause. A mistake in a layout says how many more pages it stopped. */
export function distinct(problems: readonly Problem[]): Problem[] {
  const causes = new Map<string, { problem: Problem; trails: Set<string | undefined> }>();
  for (const problem of problems) {
    const key = [problem.file, problem.line, problem.column, problem.message].join('\0');
    const cause = causes.get(key) ?? { problem, trails: new Set() };
    cause.trails.add(problem.trail);
    causes.set(key, cause);
  }
  return [...causes.values()].map(({ problem, trails }) => {
    const others = trails.size - 1;
    if (others === 0 || !problem.trail) return problem;
    return { ...problem, trail: `${problem.trail} and ${others} more ${others === 1 ? 'page' : 'pages'}` };
  });
}
