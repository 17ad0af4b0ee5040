import { LineScanner } from '../scanner.js';
import type { TagDefinition } from './definition.js';

export const liquid: TagDefinition = {
  parse(tag, parser) {
    const body = parser.parseAll(new LineScanner(tag));
    return { render: body.compile(), isBlank: body.isBlank };
  },
};

export const echo: TagDefinition = {
  parse: ({ markup }, parser) => parser.output(markup),
};
