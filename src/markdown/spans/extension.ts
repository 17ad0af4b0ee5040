// `{: .class}` after a span, and extensions inside text.

import type { StateInline, Token } from 'markdown-it';
import { applyAttributeList, attachAttributeList, LIST_TEXT, readAttributeList } from '../attribute-list.js';
import { Closer } from '../closer.js';
import { documentOf } from '../document.js';
import { readExtension } from '../extensions.js';
import { matchAt } from '../html.js';
import type { SpanRule } from './state.js';

const BRACE = new Closer(/\}/g);
const ATTRIBUTE_LIST = new RegExp(String.raw`\{:(?!:\w|/(?:\w[\w-]*)?\})(${LIST_TEXT})\}`, 'y');

/** The first token of the span that has just ended. Undefined after text. */
function spanJustRead({ pending, tokens }: StateInline): Token | undefined {
  if (pending) return undefined;
  let depth = 0;
  const opener = tokens.findLast((token) => {
    depth += token.nesting;
    return depth >= 0;
  });
  return depth === 0 && opener?.type !== 'text' ? opener : undefined;
}

export const spanExtension: SpanRule = (state, silent) => {
  if (silent || !state.src.startsWith('{:', state.pos) || !BRACE.follows(state.src, state.pos)) return false;
  const document = documentOf(state.env);
  const extension = readExtension(state.src, state.pos, false, document);
  if (extension) {
    if (extension.html !== undefined) state.push('html_inline', '', 0).content = extension.html;
    state.pos = extension.end;
    return true;
  }
  const [written, text = ''] = matchAt(ATTRIBUTE_LIST, state.src, state.pos) ?? [];
  const span = spanJustRead(state);
  if (written === undefined || !span) return false;
  applyAttributeList(span, readAttributeList(text), document);
  if (span.type === 'image') attachAttributeList(span, text, document);
  state.pos += written.length;
  return true;
};
