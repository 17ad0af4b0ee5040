import type { Hash } from './value.js';

/** A new hash in which `overrides` wins and nested hashes merge. As in Jekyll, nil overrides nothing. */
export function deepMerge(base: Hash, overrides: Hash): Hash {
  const merged = new Map(base);
  for (const [key, value] of overrides) {
    const old = merged.get(key);
    if (old instanceof Map && value instanceof Map) merged.set(key, deepMerge(old, value));
    else merged.set(key, value ?? old ?? null);
  }
  return merged;
}
