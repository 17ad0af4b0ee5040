// Spans whose content is taken as it is: code and maths.
import { strip } from '../../values/index.js';
import { matchAt } from '../html.js';
import { type SpanRule, takeText } from './state.js';

const BACKTICKS = /`+/y;
const SPACE = /[ \t-\r]/;

/** Unlike in CommonMark, a longer run of backticks closes a shorter one, and a lone one between spaces is text. */
export function readCodeSpan(text: string, position: number): { code: string; end: number } | undefined {
  const marks = matchAt(BACKTICKS, text, position)?.[0];
  if (marks === undefined) return undefined;
  const start = position + marks.length;
  if (marks === '`' && SPACE.test(text[position - 1] ?? ' ') && SPACE.test(text[start] ?? '')) return undefined;
  const close = text.indexOf(marks, start);
  if (close < 0) return undefined;
  const code = text.slice(start, close);
  return { code: marks === '`' ? code : code.replace(/^ | $/g, ''), end: close + marks.length };
}

export const codeSpan: SpanRule = (state, silent) => {
  if (state.src[state.pos] !== '`') return false;
  const span = readCodeSpan(state.src, state.pos);
  if (!span) return !silent && takeText(state, matchAt(BACKTICKS, state.src, state.pos)?.[0].length ?? 1);
  if (!silent) state.push('code_inline', 'code', 0).content = span.code;
  state.pos = span.end;
  return true;
};

export const inlineMath: SpanRule = (state, silent) => {
  const close = state.src.startsWith('$$', state.pos) ? state.src.indexOf('$$', state.pos + 2) : -1;
  if (close < 0) return false;
  if (!silent) state.push('math_inline', '', 0).content = strip(state.src.slice(state.pos + 2, close));
  state.pos = close + 2;
  return true;
};
