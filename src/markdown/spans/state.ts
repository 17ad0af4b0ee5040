// kramdown reads a span by trying it: on an opener it parses on until it meets a closer, and goes back if there is
// none. This replaces markdown-it's inline loop with one that can stop at a closer and go back.
import type { Env, MarkdownIt, StateInline, Token } from 'markdown-it';
import { ValueError } from '../../values/index.js';
import { documentOf, isInsideHtml } from '../document.js';
import { entityHtml } from '../entities.js';
import type { Options } from '../options.js';
import { type Starting, tableOf } from '../rule-table.js';

/** Reads the span at `state.pos`, moves past it, and returns true. When `silent`, it adds no tokens. */
export interface SpanRule extends Starting {
  (state: StateInline, silent: boolean): boolean;
}

/** What the rules share while one block's text is read. */
export interface Spans {
  /** The spans that are open, outermost first: `em`, `strong`, `a`, `img` or `html`. */
  open: string[];
  isInsideHtml: boolean;
  /** Where the last character that no rule took ends. A quote looks at it. */
  plainEnd: number;
  /** The attempts that are known to fail, so that going back does not take exponential time. */
  failures: Set<string> | undefined;
}

const SPANS = Symbol('spans');
const blockInsideHtml = Symbol('the block whose text is being read stands inside HTML');

export function spansOf(state: StateInline & { [SPANS]?: Spans }): Spans {
  state[SPANS] ??= { open: [], isInsideHtml: state.env[blockInsideHtml] === true, plainEnd: -1, failures: undefined };
  return state[SPANS];
}

/** Notes an attempt that need not be made again. */
export function noteFailure(state: StateInline, key: string): void {
  const spans = spansOf(state);
  spans.failures ??= new Set();
  spans.failures.add(key);
}

export function parseText(text: string, isInside: boolean, md: MarkdownIt, env: Env, tokens: Token[]): void {
  env[blockInsideHtml] = isInside;
  // `parse` goes on to pair up delimiters, which only plugins leave.
  if (documentOf(env).hasPlugins) md.inline.parse(text, md, env, tokens);
  else tokenizeSpans(new md.inline.State(text, md, env, tokens));
}

export function parseInline(tokens: readonly Token[], md: MarkdownIt, env: Env): void {
  for (const token of tokens) {
    if (token.type === 'inline' && token.children)
      parseText(token.content, isInsideHtml(token), md, env, token.children);
  }
}

/** Takes the next `length` characters as text. */
export function takeText(state: StateInline, length: number): true {
  state.pending += state.src.slice(state.pos, state.pos + length);
  state.pos += length;
  return true;
}

/** Adds a character that is text for a heading's id, but is written as an entity or as `entity_output` says. */
export function pushCharacter(state: StateInline, character: string, options: Options, written?: string): Token {
  const token = state.push('text_special', '', 0);
  token.content = character;
  token.markup = entityHtml(character, options, written);
  return token;
}

function applyFirst(rules: readonly SpanRule[], state: StateInline): boolean {
  for (const rule of rules) {
    if (rule(state, false)) return true;
  }
  return false;
}

/** Reads spans until `isCloser` says so, and returns true, or until the text ends. */
export function readSpans(state: StateInline, isCloser?: () => boolean, rules?: readonly SpanRule[]): boolean {
  const rulesAt = tableOf<SpanRule>(rules ?? state.md.inline.ruler.getRules(''));
  while (state.pos < state.posMax) {
    if (isCloser?.()) return true;
    if (applyFirst(rulesAt(state.src.charCodeAt(state.pos)), state)) continue;
    takeText(state, 1);
    spansOf(state).plainEnd = state.pos;
  }
  return false;
}

export function tokenizeSpans(state: StateInline): void {
  readSpans(state);
  if (state.pending) state.pushPending();
}

/** Runs `read` with a span of this kind open. */
export function inside<Result>(state: StateInline, kind: string, read: () => Result): Result {
  const { open } = spansOf(state);
  const { maxNesting } = documentOf(state.env).options;
  if (open.push(kind) > maxNesting) throw new ValueError(`Markdown spans are nested more than ${maxNesting} deep`);
  const result = read();
  open.pop();
  return result;
}

/** Names the open spans, which decide what may open next. */
export function surroundings(state: StateInline): string {
  const { open } = spansOf(state);
  return ['em', 'strong', 'a', 'img'].map((kind) => Number(open.includes(kind))).join('');
}

export function attemptKey(state: StateInline, kind: string, position: number): string {
  return `${kind} ${position} ${surroundings(state)}`;
}

/** Runs `read`, and undoes all that it did if it returns false. */
export function attempt(state: StateInline, kind: string, read: () => boolean): boolean {
  const spans = spansOf(state);
  if (spans.failures?.has(attemptKey(state, kind, state.pos))) return false;
  const { pos, pending, pendingLevel, level, delimiters } = state;
  const tokenCount = state.tokens.length;
  const delimiterDepth = state._prev_delimiters.length;
  if (inside(state, kind, read)) return true;
  Object.assign(state, { pos, pending, pendingLevel, level, delimiters });
  state.tokens.length = tokenCount;
  state.tokens_meta.length = tokenCount;
  state._prev_delimiters.length = delimiterDepth;
  noteFailure(state, attemptKey(state, kind, pos));
  return false;
}
