import type { StateInline, Token } from 'markdown-it';
import { Closer } from '../closer.js';
import { documentOf } from '../document.js';
import { matchAt } from '../html.js';
import { attempt, noteFailure, parseText, readSpans, type SpanRule, spansOf, surroundings, takeText } from './state.js';

const STRIKETHROUGH_END = new Closer(/[^\s~]~~/g);
const SPACE = /[ \t-\r]/;
const AFTER_WORD = /\p{Alphabetic}-?$/u;
const WORD_START = /^[\p{Alphabetic}\p{Nd}]/u;

function canClose({ src, pos }: StateInline, marks: string): boolean {
  if (!src.startsWith(marks, pos) || SPACE.test(src[pos - 1] ?? '')) return false;
  // Exactly two marks inside <em> open or close a <strong>.
  if (marks.length === 1 && src[pos + 1] === marks && src[pos + 2] !== marks) return false;
  return marks[0] === '*' || !WORD_START.test(src.slice(pos + marks.length, pos + marks.length + 2));
}

function tryEmphasis(state: StateInline, marks: string): boolean {
  const tag = marks.length === 2 ? 'strong' : 'em';
  return attempt(state, tag, () => {
    state.push(`${tag}_open`, tag, 1).markup = marks;
    state.pos += marks.length;
    const start = state.pos;
    // A search that passes where a failed one passed will fail too. Stopping there keeps the time linear.
    const spans = spansOf(state);
    const searchFrom = (position: number): string => `${marks} ${surroundings(state)} from ${position}`;
    const passed: number[] = [];
    let isHopeless = false;
    const hasStopped = readSpans(state, () => {
      if (state.pos === start) return false;
      isHopeless = spans.failures?.has(searchFrom(state.pos)) === true;
      passed.push(state.pos);
      return isHopeless || canClose(state, marks);
    });
    if (!hasStopped || isHopeless) {
      for (const position of passed) noteFailure(state, searchFrom(position));
      return false;
    }
    state.push(`${tag}_close`, tag, -1).markup = marks;
    state.pos += marks.length;
    return true;
  });
}

/** No rule about punctuation applies, so emphasis works beside Chinese and Japanese text. */
export const emphasis: SpanRule = (state, silent) => {
  const { src, pos } = state;
  const mark = src[pos];
  if (silent || (mark !== '*' && mark !== '_')) return false;
  const marks = src[pos + 1] === mark ? mark + mark : mark;
  const { open } = spansOf(state);
  const isInWord = mark === '_' && AFTER_WORD.test(src.slice(Math.max(0, pos - 3), pos));
  const isAlreadyOpen = open.includes(marks === mark ? 'em' : 'strong');
  if (isInWord || isAlreadyOpen || SPACE.test(src[pos + marks.length] ?? '')) return takeText(state, marks.length);
  if (tryEmphasis(state, marks)) return true;
  return (marks !== mark && open.at(-1) !== 'em' && tryEmphasis(state, mark)) || takeText(state, marks.length);
};

const STRIKETHROUGH = /~~(?![\s~])([\s\S]*?[^\s~])~~/y;

export const strikethrough: SpanRule = (state, silent) => {
  if (silent || state.src[state.pos] !== '~' || !documentOf(state.env).options.isGfm) return false;
  if (!STRIKETHROUGH_END.follows(state.src, state.pos)) return false;
  const [written, text = ''] = matchAt(STRIKETHROUGH, state.src, state.pos) ?? [];
  if (written === undefined) return false;
  const content: Token[] = [];
  parseText(text, true, state.md, state.env, content);
  state.push('s_open', 'del', 1);
  for (const token of content) {
    state.tokens.push(token);
    state.tokens_meta.push(undefined);
  }
  state.push('s_close', 'del', -1);
  state.pos += written.length;
  return true;
};
