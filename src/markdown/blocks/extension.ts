// Lines that start with `{:`, and the `^` that ends a block.
import type { StateBlock } from 'markdown-it';
import { attachAttributeList, LIST_TEXT, readAttributeList } from '../attribute-list.js';
import { documentOf } from '../document.js';
import { readExtension } from '../extensions.js';
import { matchAt } from '../html.js';
import {
  ATTRIBUTE_LINE,
  addBlock,
  addSilentBlock,
  type BlockRule,
  firstCharacter,
  isAttributeLine,
  isEndMarker,
  pushHtml,
  resumeAt,
  startOf,
} from './state.js';

const NAMED_LIST = new RegExp(String.raw` {0,3}\{:(\w[\w-]*):(${LIST_TEXT})\}[ \t]*\n`, 'y');

function namedList(state: StateBlock, start: number): boolean {
  const [written, name = '', text = ''] = matchAt(NAMED_LIST, state.src, start) ?? [];
  if (written === undefined) return false;
  const lists = documentOf(state.env).namedAttributeLists;
  lists.set(name, readAttributeList(text, lists.get(name)));
  addSilentBlock(state, 'silent');
  resumeAt(state, start + written.length);
  return true;
}

function extension(state: StateBlock, start: number): boolean {
  const document = documentOf(state.env);
  const found = readExtension(state.src, start, true, document);
  if (!found) return false;
  if (found.name === 'options') addSilentBlock(state, 'silent');
  if (found.html !== undefined) {
    const indent = found.name === 'comment' ? '  '.repeat(state.level) : '';
    addBlock(state, pushHtml(state, `${indent}${found.html}\n`));
  }
  resumeAt(state, found.end);
  return true;
}

/** It belongs to the block right above it, or else to the next one. */
function attributeList(state: StateBlock, start: number): boolean {
  const [written, text = ''] = matchAt(ATTRIBUTE_LINE, state.src, start) ?? [];
  if (written === undefined) return false;
  resumeAt(state, start + written.length);
  const document = documentOf(state.env);
  const { container } = document;
  const above = container.blocks.at(-1);
  if (!above || above.kind === 'blank' || above.kind === 'marker' || above.kind === 'silent') {
    container.pending = readAttributeList(text, container.pending);
    return true;
  }
  attachAttributeList(above.token, text, document);
  if (!isAttributeLine(state, state.line)) addSilentBlock(state, 'silent');
  return true;
}

export const blockExtension: BlockRule = (state, line) => {
  if (firstCharacter(state, line) !== '{') return false;
  const start = startOf(state, line);
  return namedList(state, start) || extension(state, start) || attributeList(state, start);
};

export const endMarker: BlockRule = (state, line) => {
  if (!isEndMarker(state, line)) return false;
  addSilentBlock(state, 'marker');
  state.line = line + 1;
  return true;
};
