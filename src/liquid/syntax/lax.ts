// Lax markup has no grammar to break: the parts that make sense are picked out, and the rest is skipped.
import { strip, ValueError } from '../../values/index.js';
import {
  type Comparison,
  type Condition,
  type Expression,
  type FilterCall,
  KEYWORDS,
  type Key,
  literal,
  numberLiteral,
  type Pipeline,
} from './tree.js';

const QUOTED = `"[^"]*"|'[^']*'`;
/** The source of a pattern for one value: a string, or anything up to a space, comma or pipe outside quotes. */
export const FRAGMENT: string = String.raw`(?:${QUOTED}|(?:[^\s,|'"]|${QUOTED})+)`;

const FIRST_FRAGMENT = new RegExp(FRAGMENT);
const ONE_FILTER = new RegExp(`(?:[^|'"]|${QUOTED})+`, 'g');
const ARGUMENT = new RegExp(String.raw`[:,]\s*(?:(\w+)\s*:\s*)?(${FRAGMENT})`, 'g');
const ATTRIBUTE = new RegExp(String.raw`(\w[\w-]*)\s*:\s*(${FRAGMENT})`, 'g');
const WORD = new RegExp(String.raw`${FRAGMENT}|\S+`, 'g');
const COMPARISON = new RegExp(String.raw`(${FRAGMENT})\s*([=!<>a-z_]+)?\s*(${FRAGMENT})?`);

function closingBracket(markup: string, open: number): number {
  let depth = 0;
  for (let index = open; index < markup.length; index++) {
    if (markup[index] === '[') depth++;
    if (markup[index] === ']' && --depth === 0) return index;
  }
  return -1;
}

/** Every name and bracketed key in the markup, whatever stands between them. */
function keysIn(markup: string): Key[] {
  const keys: Key[] = [];
  const part = /[\w-]+\??|\[/g;
  for (let match = part.exec(markup); match; match = part.exec(markup)) {
    if (match[0] !== '[') {
      keys.push(match[0]);
      continue;
    }
    const close = closingBracket(markup, match.index);
    if (close < 0) continue;
    keys.push(laxExpression(markup.slice(match.index + 1, close)));
    part.lastIndex = close + 1;
  }
  return keys;
}

export function laxExpression(written: string): Expression {
  const markup = strip(written);
  if (/^(["']).*\1$/s.test(markup)) return literal(markup.slice(1, -1));
  if (/^-?\.?\d[\d.]*$/.test(markup)) return numberLiteral(markup);
  const range = /^\(\s*(\S+)\s*\.\.\s*(\S+)\s*\)$/.exec(markup);
  if (range) return { kind: 'range', first: laxExpression(range[1] ?? ''), last: laxExpression(range[2] ?? '') };
  const [name, ...keys] = keysIn(markup);
  return KEYWORDS.get(markup) ?? (name === undefined ? literal(null) : { kind: 'variable', name, keys });
}

function filterCalls(markup: string): FilterCall[] {
  const name = /\w+/.exec(markup)?.[0];
  if (!name) return [];
  const call: FilterCall = { name, positional: [], named: [] };
  for (const [, key, value = ''] of markup.matchAll(ARGUMENT)) {
    if (key) call.named.push([key, laxExpression(value)]);
    else call.positional.push(laxExpression(value));
  }
  return [call];
}

export function laxPipeline(markup: string): Pipeline {
  const input = FIRST_FRAGMENT.exec(markup);
  if (!input) return { input: literal(null), filters: [] };
  const pipe = markup.indexOf('|', input.index + input[0].length);
  const filters = pipe < 0 ? [] : (markup.slice(pipe).match(ONE_FILTER) ?? []).flatMap(filterCalls);
  return { input: laxExpression(input[0]), filters };
}

function comparison(markup: string): Comparison {
  const [, left, operator, right = ''] = COMPARISON.exec(markup) ?? [];
  if (left === undefined) throw new ValueError('a condition is missing');
  return { left: laxExpression(left), operator, right: laxExpression(right) };
}

export function laxCondition(markup: string): Condition {
  for (const { 0: joiner, index } of markup.matchAll(WORD)) {
    if (joiner !== 'and' && joiner !== 'or') continue;
    const condition = laxCondition(markup.slice(index + joiner.length));
    return { ...comparison(markup.slice(0, index)), rest: { joiner, condition } };
  }
  return comparison(markup);
}

/** The markup of each `name: value` pair. */
export function laxAttributes(markup: string): Map<string, string> {
  return new Map([...markup.matchAll(ATTRIBUTE)].map(([, name = '', value = '']) => [name, value]));
}
