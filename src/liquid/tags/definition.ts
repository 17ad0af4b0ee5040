import { ValueError } from '../../values/index.js';
import type { Context } from '../context.js';
import type { Parser } from '../parser.js';
import type { Tag } from '../scanner.js';

export type Render = (context: Context) => string;

export interface Node {
  render: Render;
  /** True for a tag that never writes anything. */
  isBlank?: boolean;
}

export interface TagDefinition {
  /** True when it has an end tag. */
  isBlock?: boolean;
  parse(tag: Tag, parser: Parser): Node;
}

export const NOTHING: Node = { render: () => '', isBlank: true };

export function usageError({ name }: Tag, usage: string): ValueError {
  return new ValueError(`'${name}' is written as {% ${name} ${usage} %}`);
}
