// A paragraph that holds only an image marked `{:standalone}` becomes a figure with a caption.
import type { StateCore } from 'markdown-it';
import { hasSwitch } from './attribute-list.js';
import { documentOf } from './document.js';
import { attributesHtml, escapeText } from './html.js';
import { indentOf } from './renderer.js';

export function addStandaloneFigures({ tokens, env }: StateCore): void {
  const document = documentOf(env);
  if (document.attributeLists.size === 0) return;
  for (const [index, text] of tokens.entries()) {
    const image = text.children?.length === 1 ? text.children[0] : undefined;
    if (image?.type !== 'image' || !hasSwitch(image, 'standalone', document)) continue;
    const [opener, closer] = [tokens[index - 1], tokens[index + 1]];
    if (opener?.type !== 'paragraph_open' || opener.hidden || !closer) continue;

    const attributes = new Map(image.attrs);
    for (const name of ['class', 'id']) {
      const value = attributes.get(name);
      if (value === undefined || opener.attrGet(name) !== null) continue;
      opener.attrSet(name, value);
      attributes.delete(name);
    }
    const indent = indentOf(text.level);
    const caption = `<figcaption>${escapeText(image.content)}</figcaption>`;
    opener.tag = 'figure';
    closer.tag = 'figure';
    text.type = 'html_block';
    text.content = `${indent}<img${attributesHtml([...attributes])} />\n${indent}${caption}\n`;
  }
}
