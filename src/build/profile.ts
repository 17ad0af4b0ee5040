// `--profile`: where a build's time goes.
import type { Stopwatch } from '../render/index.js';

export interface Timing {
  name: string;
  count: number;
  milliseconds: number;
}

export class Profile implements Stopwatch {
  /** By kind, such as `phase` or `layout`, and then by name. */
  readonly #timings = new Map<string, Map<string, Timing>>();
  #phaseStart = performance.now();

  /** Ends the phase that began when the one before it ended. */
  endPhase(name: string): void {
    this.#add('phase', name, this.#phaseStart);
    this.#phaseStart = performance.now();
  }

  time<Result>(kind: string, name: string, action: () => Result): Result {
    const start = performance.now();
    try {
      return action();
    } finally {
      this.#add(kind, name, start);
    }
  }

  of(kind: string): Timing[] {
    return [...(this.#timings.get(kind)?.values() ?? [])];
  }

  #add(kind: string, name: string, start: number): void {
    const byName = this.#timings.get(kind) ?? new Map<string, Timing>();
    const { count = 0, milliseconds = 0 } = byName.get(name) ?? {};
    this.#timings.set(
      kind,
      byName.set(name, { name, count: count + 1, milliseconds: milliseconds + performance.now() - start }),
    );
  }
}
