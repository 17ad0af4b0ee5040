import { Border } from '../liquid/index.js';
import type { FilterContext } from '../liquid/public.js';
import { Drop, toJavaScript, Zone } from '../values/index.js';

/** Reads a field as a template would, so that a drop or another instance gives away nothing more to a filter. */
export function fieldOf(item: unknown, name: string, { registers }: FilterContext): unknown {
  const value = new Border(Zone.system, registers).toValue(item);
  return value instanceof Map || value instanceof Drop ? toJavaScript(value.get(name) ?? null) : null;
}
