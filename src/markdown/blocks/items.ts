// Gathers the items of a list, or the definitions of a term, before any of them is parsed.
import type { StateBlock, Token } from 'markdown-it';
import { attachAttributeList, LIST_TEXT } from '../attribute-list.js';
import { type Block, documentOf } from '../document.js';
import { isHorizontalRule } from './rule.js';
import { isBlank, isEndMarker, lineAt, parseNested, stopsLazyText } from './state.js';

export const LIST_MARKER: RegExp = /^ {0,3}(?:[+*-]|\d+\.)(?=[\t| ])/;
export const LEADING_ATTRIBUTES: RegExp = new RegExp(String.raw`^\s*\{:(?!(?:\w[\w-]*)?:|/)(${LIST_TEXT})\}\s*`);

/** The width of the white space that a line starts with, where a tab counts as four. */
function indentWidth(text: string): number {
  const [, stops = '', spaces = ''] = /^((?:\t| {4})*)( *)/.exec(text) ?? [];
  return stops.replaceAll('\t', '    ').length + spaces.length;
}

export class Item {
  /** The column in which its content starts. */
  readonly indent: number;
  readonly attributes: string | undefined;
  /** A list nested right below the first lines is parsed apart from them, so that it can't be read as more text. */
  readonly parts: string[];
  #mayStartNestedList: boolean;

  constructor(
    text: string,
    markerWidth: number,
    readonly followsBlank: boolean,
    private readonly isListItem: boolean,
  ) {
    const afterMarker = text.slice(markerWidth);
    const attributes = LEADING_ATTRIBUTES.exec(afterMarker);
    const padding = /^[ \t]*/.exec(afterMarker)?.[0] ?? '';
    const content = afterMarker.slice((attributes?.[0] ?? padding).length);
    const advance = (column: number, space: string): number =>
      space === '\t' ? column + 4 - (column % 4) : column + 1;
    this.attributes = attributes?.[1];
    this.indent = content === '' ? 4 : [...padding].reduce(advance, markerWidth);
    this.parts = [content === '' ? '' : `${content}\n`];
    this.#mayStartNestedList = !LIST_MARKER.test(content);
  }

  addBlank(text: string): void {
    this.#mayStartNestedList = false;
    this.#append(text);
  }

  addLine(written: string): void {
    const text = written.replace(/^\t+/, (tabs) => '    '.repeat(tabs.length));
    const isInside = text.startsWith(' '.repeat(this.indent));
    const content = isInside ? text.slice(this.indent) : text;
    const startsList = this.isListItem && LIST_MARKER.test(content);
    if (startsList && isInside && this.#mayStartNestedList) {
      this.parts.push('');
      this.#mayStartNestedList = false;
    }
    // A marker of the other kind, too far left for the nested list, is pushed into that list's last item.
    const isPushedIn = startsList && !isInside && !this.#mayStartNestedList;
    this.#append(isPushedIn ? ' '.repeat(this.indent + 4) + content : content);
  }

  #append(text: string): void {
    this.parts[this.parts.length - 1] += `${text}\n`;
  }
}

/** Reads from `state.line` to the end of the items that start with `marker`. */
export function gatherItems(state: StateBlock, end: number, marker: RegExp, isList: boolean): Item[] {
  const items: Item[] = [];
  let followsBlank = false;
  for (; state.line < end && !isEndMarker(state, state.line); state.line++) {
    const { line } = state;
    const text = lineAt(state, line);
    const item = items.at(-1);
    if (isList && followsBlank && isHorizontalRule(state, line)) break;
    const markerWidth = marker.exec(text)?.[0].length;
    const shift = state.tShift[line] ?? 0;
    if (markerWidth !== undefined && (!item || shift < item.indent)) {
      items.push(new Item(text, markerWidth, followsBlank, isList));
    } else if (!item) {
      break;
    } else if (isBlank(state, line)) {
      item.addBlank(text);
    } else if (indentWidth(text) >= item.indent || !(followsBlank || stopsLazyText(state, line))) {
      item.addLine(text);
    } else {
      break;
    }
    followsBlank = isBlank(state, line);
  }
  return items;
}

export function parseItem(state: StateBlock, item: Item, opener: Token): Block[] {
  if (item.attributes) attachAttributeList(opener, item.attributes, documentOf(state.env));
  return parseNested(state, item.parts);
}

/** Drops the `<p>` around an item's first paragraph. */
export function unwrapParagraph(state: StateBlock, { index }: Block, endsLine: boolean): void {
  const [opener, text, closer] = state.tokens.slice(index, index + 3);
  if (!opener || !text || !closer) return;
  opener.hidden = true;
  closer.hidden = true;
  if (endsLine) text.content += '\n';
}

/** Removes the blank line that ends an item's blocks, and says whether there was one. */
export function dropFinalBlank(state: StateBlock, blocks: readonly Block[]): boolean {
  const last = blocks.at(-1);
  if (last?.kind !== 'blank') return false;
  if (state.tokens.at(-1) === last.token) state.tokens.pop();
  return true;
}
