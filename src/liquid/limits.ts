import { type Value, ValueError } from '../values/index.js';

export interface EngineLimits {
  /** How deep includes may nest. */
  depth: number;
  /** Loop turns and includes, together, in one rendering. */
  iterations: number;
  /** The length of the output, and of any text or list on the way to it. */
  outputSize: number;
  /** How many items a range may be spelled out into. */
  rangeSize: number;
}

export const DEFAULT_ENGINE_LIMITS: Readonly<EngineLimits> = {
  depth: 100,
  iterations: 100_000_000,
  outputSize: 200_000_000,
  rangeSize: 10_000_000,
};

export function checkSize(value: Value, limit: number): void {
  if ((typeof value === 'string' || Array.isArray(value)) && value.length > limit) {
    throw new ValueError(`the result is longer than the output size limit of ${limit}`);
  }
}
