import { ValueError } from '../../values/index.js';
import type { Parser } from '../parser.js';
import type { Tag } from '../scanner.js';
import type { TagDefinition } from './definition.js';

export function rawBody(tag: Tag, parser: Parser): string {
  if (tag.markup.trim()) throw new ValueError(`'${tag.name}' takes no arguments`);
  const text = parser.scanner.rawTextUntil(`end${tag.name}`);
  if (text === undefined) throw parser.neverClosed(tag);
  return text;
}

export const raw: TagDefinition = {
  isBlock: true,
  parse(tag, parser) {
    const text = rawBody(tag, parser);
    return { render: () => text, isBlank: text === '' };
  },
};
