import type { StateCore, Token } from 'markdown-it';
import { documentOf } from '../document.js';
import { attributesHtml, usualContentModel } from '../html.js';

/** Wraps each defined abbreviation in the text in `<abbr>`. */
export function markAbbreviations(state: StateCore): void {
  const { abbreviations } = documentOf(state.env);
  if (abbreviations.size === 0) return;
  const longestFirst = [...abbreviations.keys()].sort((left, right) => right.length - left.length);
  const pattern = new RegExp(String.raw`(?<!\w)(${longestFirst.map(state.md.utils.escapeRE).join('|')})(?!\w)`);

  const tokenFor = (text: string, isAbbreviation: boolean): Token => {
    const definition = isAbbreviation ? abbreviations.get(text) : undefined;
    const token = new state.Token(definition ? 'text_special' : 'text', '', 0);
    token.content = text;
    if (definition?.title) definition.token.attrSet('title', definition.title);
    if (definition) token.markup = `<abbr${attributesHtml(definition.token.attrs)}>${text}</abbr>`;
    return token;
  };

  for (const block of state.tokens) {
    let rawDepth = 0;
    block.children &&= block.children.flatMap((token) => {
      if (token.type.startsWith('html_') && usualContentModel(token.tag) === 'raw') rawDepth += token.nesting;
      if (token.type !== 'text' || rawDepth > 0) return token;
      return token.content.split(pattern).map((text, index) => tokenFor(text, index % 2 === 1));
    });
  }
}
