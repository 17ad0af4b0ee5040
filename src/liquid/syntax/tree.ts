// What the strict and the lax grammar both produce.
import { float, parseInteger, type Value } from '../../values/index.js';

export type Expression =
  | { kind: 'literal'; value: Value }
  | { kind: 'emptiness'; word: 'empty' | 'blank' }
  | { kind: 'range'; first: Expression; last: Expression }
  | { kind: 'variable'; name: Key; keys: Key[] };

/** A name after a dot, or an expression in brackets. */
export type Key = string | Expression;

export interface FilterCall {
  name: string;
  positional: Expression[];
  named: [string, Expression][];
}

export interface Pipeline {
  input: Expression;
  filters: FilterCall[];
}

export interface Comparison {
  left: Expression;
  operator?: string;
  right?: Expression;
}

/** `and` and `or` have one precedence, and group from the right. */
export interface Condition extends Comparison {
  rest?: { joiner: 'and' | 'or'; condition: Condition };
}

export function literal(value: Value): Expression {
  return { kind: 'literal', value };
}

export function numberLiteral(digits: string): Expression {
  return literal(digits.includes('.') ? float(Number.parseFloat(digits)) : parseInteger(digits));
}

export const KEYWORDS: ReadonlyMap<string, Expression> = new Map([
  ['nil', literal(null)],
  ['null', literal(null)],
  ['true', literal(true)],
  ['false', literal(false)],
  ['empty', { kind: 'emptiness', word: 'empty' }],
  ['blank', { kind: 'emptiness', word: 'blank' }],
]);

/** The expressions in a condition or a pipeline whose values come from outside it, apart from those on `ownName`. */
export function inputsOf(tree: Condition | Pipeline, ownName: string): Expression[] {
  const within = (expression: Key | undefined): Expression[] => {
    if (typeof expression !== 'object') return [];
    if (expression.kind === 'range') return [expression.first, expression.last].flatMap(within);
    if (expression.kind !== 'variable') return [];
    if (expression.name === ownName) return expression.keys.flatMap(within);
    // Of `a.b[item.c]`, only `a.b` is the same for every item.
    const firstComputed = expression.keys.findIndex((key) => typeof key !== 'string' && key.kind !== 'literal');
    if (firstComputed < 0) return [expression];
    return [{ ...expression, keys: expression.keys.slice(0, firstComputed) }, ...expression.keys.flatMap(within)];
  };
  if ('left' in tree)
    return [...[tree.left, tree.right].flatMap(within), ...(tree.rest ? inputsOf(tree.rest.condition, ownName) : [])];
  const args = tree.filters.flatMap(({ positional, named }) => [...positional, ...named.map(([, value]) => value)]);
  return [tree.input, ...args].flatMap(within);
}
