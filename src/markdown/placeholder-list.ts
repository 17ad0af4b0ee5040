import type { StateBlock, StateCore, Token } from 'markdown-it';
import { hasSwitch } from './attribute-list.js';
import { documentOf } from './document.js';

export interface Placeholder {
  list: Token;
  /** Puts `content` where the list stood. */
  fill(content: Token[]): void;
}

/** Takes out the first list marked with `{:name}`, which stands in for generated content. */
export function takePlaceholder(state: StateCore, name: string): Placeholder | undefined {
  const { tokens } = state;
  const document = documentOf(state.env);
  if (document.attributeLists.size === 0) return undefined;
  const start = tokens.findIndex((token) => token.type.endsWith('_list_open') && hasSwitch(token, name, document));
  const list = tokens[start];
  if (!list) return undefined;
  const end = tokens.findIndex((token, index) => index > start && token.nesting === -1 && token.level === list.level);
  tokens.splice(start, end + 1 - start);
  // kramdown starts a new line before an element's end tag, and can't see that the content will end in one.
  if (tokens[start + 1]?.type === 'html_close') tokens.splice(start, 0, new state.Token('blank', '', 0));
  return {
    list,
    fill(content) {
      state.tokens = tokens.slice(0, start).concat(content, tokens.slice(start));
    },
  };
}

/** A stream to push generated blocks onto, which keeps count of their depth. */
export function blockWriter({ md, env }: StateCore): StateBlock {
  return new md.block.State('', md, env, []);
}
