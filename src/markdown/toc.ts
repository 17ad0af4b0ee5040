// A list marked `{:toc}` becomes the table of contents.
import type { StateBlock, StateCore, Token } from 'markdown-it';
import { pushInline } from './blocks/state.js';
import { documentOf } from './document.js';
import { blockWriter, takePlaceholder } from './placeholder-list.js';

interface Entry {
  level: number;
  id: string;
  text: Token[];
  children: Entry[];
}

function collectEntries({ tokens, env }: StateCore): Entry[] {
  const { tocLevels } = documentOf(env).options;
  const root: Entry = { level: 0, id: '', text: [], children: [] };
  const path = [root];
  for (const [index, token] of tokens.entries()) {
    const id = token.type === 'heading_open' ? token.attrGet('id') : null;
    const level = Number(token.tag.slice(1));
    if (id === null || !tocLevels.includes(level) || /\bno_toc\b/.test(String(token.attrGet('class')))) continue;
    // A link can't hold links, and a footnote is referred to once.
    const text = (tokens[index + 1]?.children ?? []).filter(({ type }) => !/^(?:link_|footnote_ref)/.test(type));
    const entry: Entry = { level, id: String(id), text, children: [] };
    while ((path.at(-1)?.level ?? 0) >= level) path.pop();
    path.at(-1)?.children.push(entry);
    path.push(entry);
  }
  return root.children;
}

function pushList(writer: StateBlock, entries: readonly Entry[], { type, tag }: Token, listId: string): Token {
  const opener = writer.push(type, tag, 1);
  for (const { id, text, children } of entries) {
    writer.push('list_item_open', 'li', 1);
    const link = new writer.Token('link_open', 'a', 1);
    link.attrSet('href', `#${id}`);
    link.attrSet('id', `${listId}-${id}`);
    pushInline(writer, '').children = [link, ...text, new writer.Token('link_close', 'a', -1)];
    if (children.length > 0) pushList(writer, children, opener, listId);
    writer.push('list_item_close', 'li', -1);
  }
  writer.push(type.replace('_open', '_close'), tag, -1);
  return opener;
}

export function addTableOfContents(state: StateCore): void {
  const placeholder = takePlaceholder(state, 'toc');
  if (!placeholder) return;
  const { list, fill } = placeholder;
  const id = String(list.attrGet('id') ?? 'markdown-toc');
  list.attrSet('id', id);
  const entries = collectEntries(state);
  const writer = blockWriter(state);
  if (entries.length > 0) pushList(writer, entries, list, id).attrs = list.attrs;
  fill(writer.tokens);
}

/** Runs last, because `toc_levels` counts the levels as they are written. */
export function offsetHeadings({ tokens, env }: StateCore): void {
  const { headingOffset } = documentOf(env).options;
  if (headingOffset === 0) return;
  for (const token of tokens) {
    if (token.type.startsWith('heading_'))
      token.tag = `h${Math.min(6, Math.max(1, Number(token.tag[1]) + headingOffset))}`;
  }
}
