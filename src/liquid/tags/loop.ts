// What `for` and `tablerow` share.
import { Drop, Range, type Value } from '../../values/index.js';
import type { Context } from '../context.js';
import type { Tag } from '../scanner.js';
import { FRAGMENT, laxAttributes, laxExpression } from '../syntax/lax.js';
import type { Expression } from '../syntax/tree.js';
import { usageError } from './definition.js';

export interface LoopHeader {
  variable: string;
  collection: Expression;
  isReversed: boolean;
  attributes: Map<string, Expression>;
}

export const LOOP_HEADER: RegExp = new RegExp(String.raw`^([\w-]+\??)\s+in\s+(${FRAGMENT}+)\s*(reversed)?`);

export function laxLoopHeader(tag: Tag): LoopHeader {
  const [, variable, collection = '', reversed] = LOOP_HEADER.exec(tag.markup) ?? [];
  if (variable === undefined) throw usageError(tag, 'item in list');
  const attributes = new Map([...laxAttributes(tag.markup)].map(([name, markup]) => [name, laxExpression(markup)]));
  return { variable, collection: laxExpression(collection), isReversed: reversed !== undefined, attributes };
}

/** The items that a loop visits. A hash gives its pairs, and a string gives itself. */
export function loopItems(collection: Value, offset: number, limit: number): readonly Value[] {
  const start = Math.max(0, offset);
  const end = Math.max(start, offset + limit);
  if (Array.isArray(collection))
    return start === 0 && end >= collection.length ? collection : collection.slice(start, end);
  if (collection instanceof Range) return collection.slice(start, end);
  if (collection instanceof Map) return [...collection].slice(start, end);
  if (collection instanceof Drop) {
    return loopItems(collection.actsAsHash ? collection.toHash() : collection.keys(), offset, limit);
  }
  return typeof collection === 'string' && collection !== '' ? [collection] : [];
}

/** Clears a pending `break` or `continue`, and says whether the loop must end. */
export function takeBreak(context: Context): boolean {
  const { interrupt } = context;
  context.interrupt = undefined;
  return interrupt === 'break';
}
