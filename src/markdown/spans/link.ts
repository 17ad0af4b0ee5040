// Links and images. Unlike in CommonMark, a URL may hold spaces and is not percent-encoded.

import type { StateInline, Token } from 'markdown-it';
import { strip, toList, toText } from '../../values/index.js';
import { applyAttributeList } from '../attribute-list.js';
import { normalizeLabel } from '../blocks/definitions.js';
import { Closer } from '../closer.js';
import { type Document, documentOf, type LinkDefinition } from '../document.js';
import { matchAt } from '../html.js';
import { attempt, attemptKey, noteFailure, readSpans, type SpanRule, spansOf, takeText } from './state.js';
import { ESCAPE } from './text.js';

const BRACKET = new Closer(/\]/g);
const PARENTHESIS = new Closer(/\)/g);
const LABEL = /[ \t-\r]*\[([^\]]*)\]/y;
const BRACKETED_URL = /\(<(.*?)>/y;
const URL_BOUNDARY = /[()]|[ \t-\r](?=['"])/g;
const TITLE = /\s*(["'])([\s\S]+?)\1\s*\)/y;

type Target = LinkDefinition & { end: number };

function readInlineTarget(text: string, start: number): Target | undefined {
  if (!PARENTHESIS.follows(text, start)) return undefined;
  let url = matchAt(BRACKETED_URL, text, start)?.[1];
  let position = BRACKETED_URL.lastIndex;
  if (url !== undefined && text[position] === ')') return { url, end: position + 1 };
  if (url === undefined) {
    let depth = 0;
    let boundary = matchAt(URL_BOUNDARY, text, start);
    for (; boundary?.[0] === '(' || boundary?.[0] === ')'; boundary = URL_BOUNDARY.exec(text)) {
      depth += boundary[0] === '(' ? 1 : -1;
      if (depth === 0) break;
    }
    if (!boundary) return undefined;
    url = strip(text.slice(start + 1, boundary.index));
    position = boundary.index + 1;
    if (depth === 0) return { url, end: position };
  }
  const title = matchAt(TITLE, text, position);
  return title ? { url, title: title[2], end: TITLE.lastIndex } : undefined;
}

function findDefinition(label: string, { links, options }: Document): LinkDefinition | undefined {
  const key = normalizeLabel(label);
  if (links.has(key) || options.linkDefinitions.size === 0) return links.get(key);
  const configured = [...options.linkDefinitions].find(([name]) => normalizeLabel(toText(name)) === key);
  const [url, title] = toList(configured?.[1]).map(toText);
  return url === undefined ? undefined : { url, title };
}

function readTarget(text: string, start: number, linkText: string, document: Document): Target | undefined {
  if (text[start] === '(') return readInlineTarget(text, start);
  const label = matchAt(LABEL, text, start);
  const definition = findDefinition(label?.[1] || linkText, document);
  return definition && { ...definition, end: start + (label?.[0].length ?? 0) };
}

/** Reads up to the `]` that balances the last of `openers`. If there is none, those that stayed open are left in it. */
function readLinkText(state: StateInline, openers: number[]): boolean {
  const { src, tokens } = state;
  let imageStart: number | undefined;
  return readSpans(state, () => {
    // A whole image has used up its own closing bracket.
    if (imageStart !== undefined && state.pos > imageStart + 2 && tokens.at(-1)?.type === 'image') openers.pop();
    imageStart = src.startsWith('![', state.pos) ? state.pos : undefined;
    if (src[state.pos] === '[' || imageStart !== undefined) openers.push(state.pos);
    if (src[state.pos] !== ']') return false;
    openers.pop();
    return openers.length === 0;
  });
}

function setAttributes(token: Token, target: Target, alt: string | undefined, document: Document): void {
  const list = target.token && document.attributeLists.get(target.token);
  if (list) {
    applyAttributeList(token, list, document);
    document.attributeLists.set(token, list);
  }
  token.attrSet(alt === undefined ? 'href' : 'src', target.url);
  if (alt !== undefined) token.attrSet('alt', alt);
  if (target.title !== undefined) token.attrSet('title', target.title);
}

function tryLink(state: StateInline, isImage: boolean): boolean {
  const document = documentOf(state.env);
  const openers = [state.pos];
  const isLink = attempt(state, isImage ? 'img' : 'a', () => {
    const opener = state.push('link_open', 'a', 1);
    const index = state.tokens.length - 1;
    state.pos += isImage ? 2 : 1;
    const start = state.pos;
    if (!readLinkText(state, openers)) return false;
    const text = state.src.slice(start, state.pos).replace(ESCAPE, '$1');
    const target = readTarget(state.src, state.pos + 1, text, document);
    if (!target) return false;
    state.push('link_close', 'a', -1);
    state.pos = target.end;
    if (isImage) {
      const children = state.tokens.splice(index + 1).slice(0, -1);
      state.tokens_meta.length = state.tokens.length;
      Object.assign(opener, { type: 'image', tag: 'img', nesting: 0, content: text, children });
    }
    setAttributes(opener, target, isImage ? text : undefined, document);
    return true;
  });
  // A search from any of these would read the same text to the same end. Skipping them keeps the time linear.
  for (const position of openers) noteFailure(state, attemptKey(state, 'a', position));
  return isLink;
}

export const link: SpanRule = (state, silent) => {
  const { src, pos } = state;
  const isImage = src[pos] === '!';
  const bracket = isImage ? pos + 1 : pos;
  if (silent || src[bracket] !== '[' || (src[bracket + 1] ?? '^') === '^') return false;
  const { open } = spansOf(state);
  const isAllowed = isImage || !(open.includes('a') || open.includes('img'));
  return (isAllowed && BRACKET.follows(src, bracket) && tryLink(state, isImage)) || takeText(state, bracket + 1 - pos);
};

const AUTOLINK = /<((?:mailto|https?|ftps?):.+?|([-\p{L}\p{N}_.]+@[-\p{L}\p{N}_.]+))>/uy;

export const autolink: SpanRule = (state, silent) => {
  const match = state.src[state.pos] === '<' && matchAt(AUTOLINK, state.src, state.pos);
  if (!match) return false;
  const [written, address = '', isEmail] = match;
  if (!silent) {
    state.push('link_open', 'a', 1).attrSet('href', isEmail ? `mailto:${address}` : address);
    state.pending = address.replace(/^mailto:/, '');
    state.push('link_close', 'a', -1);
  }
  state.pos += written.length;
  return true;
};

const FOOTNOTE_REFERENCE = /\[\^(\w[\w-]*)\]/y;

/** Its number is given later, when the order of the references is known. */
export const footnoteReference: SpanRule = (state, silent) => {
  const match = !silent && state.src[state.pos] === '[' && matchAt(FOOTNOTE_REFERENCE, state.src, state.pos);
  if (!match) return false;
  const [written, name = ''] = match;
  if (!documentOf(state.env).footnotes.has(name)) return takeText(state, written.length);
  state.push('footnote_ref', '', 0).info = name;
  state.pos += written.length;
  return true;
};
