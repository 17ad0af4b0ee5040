// `{: #id .class key="value" name}`
import type { Token } from 'markdown-it';
import type { Document } from './document.js';

export interface AttributeList {
  attributes: Map<string, string>;
  /** Bare words: the names of other lists, and switches such as `toc`. */
  names: string[];
}

/** The source of a pattern for the text between `{:` and `}`. */
export const LIST_TEXT: string = String.raw`(?:\\\}|[^}])+`;

const PAIR = String.raw`(\w[\w-]*)=(["'])((?:\\\}|\\\2|[^}])*?)\2`;
const ID_OR_CLASS = /#([A-Za-z][\w:-]*)|\.([^\s.#]+)/g;
const ENTRY = new RegExp(String.raw`(?<!\S)(?:${PAIR}|(\w[\w-]*)|((?:${ID_OR_CLASS.source})+))(?!\S)`, 'g');

function joinClasses(old: string | number | null | undefined, added: string): string {
  return `${old ?? ''} ${added}`.trimStart();
}

/** Adds what `text` says to `list`. */
export function readAttributeList(
  text: string,
  list: AttributeList = { attributes: new Map(), names: [] },
): AttributeList {
  const { attributes, names } = list;
  for (const [, key, quote, value = '', name, shorthands = ''] of text.matchAll(ENTRY)) {
    if (key) attributes.set(key, value.replaceAll('\\}', '}').replaceAll(`\\${quote}`, quote ?? ''));
    if (name) names.push(name);
    for (const [, id, className] of shorthands.matchAll(ID_OR_CLASS)) {
      if (id) attributes.set('id', id);
      if (className) attributes.set('class', joinClasses(attributes.get('class'), className));
    }
  }
  return list;
}

/** Notes a list for `token`. It is applied once the whole document, and so every named list, has been read. */
export function attachAttributeList(token: Token, text: string, { attributeLists }: Document): void {
  attributeLists.set(token, readAttributeList(text, attributeLists.get(token)));
}

export function applyAttributeList(token: Token, list: AttributeList, document: Document, seen: string[] = []): void {
  for (const name of list.names) {
    const named = document.namedAttributeLists.get(name);
    if (named && !seen.includes(name)) applyAttributeList(token, named, document, [...seen, name]);
  }
  for (const [key, value] of list.attributes) {
    token.attrSet(key, key === 'class' ? joinClasses(token.attrGet(key), value) : value);
  }
}

export function hasSwitch(token: Token, name: string, { attributeLists }: Document): boolean {
  return attributeLists.get(token)?.names.includes(name) ?? false;
}
