import { toText, type Value } from '../../values/index.js';
import type { Context } from '../context.js';

export interface Filter {
  /** How many arguments it takes. */
  fewest: number;
  most: number;
  apply(input: Value, args: readonly Value[], context: Context): Value;
  seesEmptyLiteral?: boolean;
}

export type Filters = Readonly<Record<string, Filter>>;

export function filter(fewest: number, most: number, apply: Filter['apply']): Filter {
  return { fewest, most, apply };
}

/** A filter whose input and up to two arguments are all turned into text. A missing argument is ''. */
export function textFilter(
  fewest: number,
  most: number,
  apply: (text: string, first: string, second: string) => Value,
): Filter {
  return filter(fewest, most, (input, args) => apply(toText(input), toText(args[0]), toText(args[1])));
}
