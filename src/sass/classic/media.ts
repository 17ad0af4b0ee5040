// Media queries, and what one means inside another.
import { Unsupported } from './unsupported.js';

export interface MediaQuery {
  /** `only`, `not` or nothing. */
  readonly modifier: string;
  readonly type: string;
  readonly features: readonly string[];
}

/** A word, a comma, or a feature, whose value may have two more levels of brackets. */
const TOKEN = /[^\s(),]+|\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)|\S/g;

function queryOf(tokens: readonly string[]): MediaQuery {
  const rest = [...tokens];
  const modifier = /^(?:only|not)$/i.test(rest[0] ?? '') ? (rest.shift()?.toLowerCase() ?? '') : '';
  const conditions = rest.filter((_, index) => index % 2 === 0);
  const type = conditions[0]?.startsWith('(') ? '' : (conditions.shift() ?? '');
  const isJoinedByAnd = rest.length % 2 === 1 && rest.every((token, index) => index % 2 === 0 || /^and$/i.test(token));
  if (!isJoinedByAnd || !conditions.every((feature) => /^\(.*\)$/s.test(feature))) {
    throw new Unsupported(`@media ${tokens.join(' ')}`);
  }
  return { modifier, type, features: conditions };
}

export function parseMediaQueries(text: string): MediaQuery[] {
  const queries: string[][] = [[]];
  for (const token of text.match(TOKEN) ?? []) {
    if (token === ',') queries.push([]);
    else queries.at(-1)?.push(token);
  }
  return queries.map(queryOf);
}

function intersect(outer: MediaQuery, inner: MediaQuery): MediaQuery[] {
  if (outer.modifier === 'not' || inner.modifier === 'not') throw new Unsupported('@media not, with another inside');
  const features = [...outer.features, ...inner.features];
  const isForAll = ({ type }: MediaQuery): boolean => /^(?:all)?$/i.test(type);
  if (isForAll(outer)) return [{ ...(inner.type ? inner : outer), features }];
  if (!isForAll(inner) && inner.type.toLowerCase() !== outer.type.toLowerCase()) return [];
  return [{ modifier: outer.modifier || inner.modifier, type: outer.type, features }];
}

/** Empty when nothing can match both. */
export function nestMediaQueries(outer: readonly MediaQuery[], inner: readonly MediaQuery[]): MediaQuery[] {
  return outer.flatMap((first) => inner.flatMap((second) => intersect(first, second)));
}

export function writeMediaQueries(queries: readonly MediaQuery[], comma: string): string {
  const write = ({ modifier, type, features }: MediaQuery): string =>
    (modifier && `${modifier} `) + [type, ...features].filter(Boolean).join(' and ');
  return queries.map(write).join(comma);
}
