import type { Value } from '../values/index.js';

export interface YamlLimits {
  depth: number;
  /** How many values a document may have once its aliases are spelled out. */
  expansion: number;
}

export const DEFAULT_YAML_LIMITS: Readonly<YamlLimits> = { depth: 100, expansion: 5_000_000 };

/** Counts shared parts once for each use, in time that follows the size of the text. A cycle is endless. */
export function expandedSize(value: Value, known: Map<Value, number> = new Map()): number {
  if (!Array.isArray(value) && !(value instanceof Map)) return 1;
  const counted = known.get(value);
  if (counted !== undefined) return counted;
  known.set(value, Infinity);
  let size = 1;
  for (const part of Array.isArray(value) ? value : [...value].flat()) size += expandedSize(part, known);
  known.set(value, size);
  return size;
}
