import type { StateBlock } from 'markdown-it';
import { attachAttributeList } from '../attribute-list.js';
import { type Block, documentOf } from '../document.js';
import { dropFinalBlank, gatherItems, LEADING_ATTRIBUTES, parseItem, unwrapParagraph } from './items.js';
import { addBlank, addBlock, type BlockRule, firstCharacter, lineAt, pushInline } from './state.js';

const MARKER = /^ {0,3}:(?=[\t| ])/;

/** Takes back the last block, and returns it. */
function takeLast(state: StateBlock, blocks: Block[]): Block | undefined {
  const block = blocks.pop();
  if (block && state.tokens[block.index] === block.token) state.tokens.length = block.index;
  return block;
}

/** Starts a `<dl>`, or reopens the one just above. */
function openList(state: StateBlock, terms: Block): void {
  const { container, attributeLists } = documentOf(state.env);
  const { blocks } = container;
  if (blocks.at(-1)?.kind === 'blank' && blocks.at(-2)?.kind === 'definition_list') takeLast(state, blocks);
  if (blocks.at(-1)?.kind === 'definition_list') {
    state.tokens.pop();
    state.level++;
    return;
  }
  container.pending = attributeLists.get(terms.token);
  addBlock(state, state.push('dl_open', 'dl', 1), 'definition_list');
}

/** The paragraph above the first `: definition` holds the terms, one a line. */
export const definitionList: BlockRule = (state, line, end) => {
  if (firstCharacter(state, line) !== ':' || !MARKER.test(lineAt(state, line))) return false;
  const document = documentOf(state.env);
  const { blocks } = document.container;
  const followsBlank = blocks.at(-1)?.kind === 'blank' && blocks.at(-1)?.token.content === '\n';
  const paragraph = blocks.at(followsBlank ? -2 : -1);
  if (paragraph?.kind !== 'paragraph') return false;
  const terms = state.tokens[paragraph.index + 1]?.content.split('\n') ?? [];
  if (followsBlank) blocks.pop();
  takeLast(state, blocks);

  openList(state, paragraph);
  for (const term of terms) {
    const opener = state.push('dt_open', 'dt', 1);
    const attributes = LEADING_ATTRIBUTES.exec(term);
    if (attributes?.[1]) attachAttributeList(opener, attributes[1], document);
    pushInline(state, term.slice(attributes?.[0].length));
    state.push('dt_close', 'dt', -1);
  }

  let endsWithBlank = false;
  for (const [index, item] of gatherItems(state, end, MARKER, false).entries()) {
    const content = parseItem(state, item, state.push('dd_open', 'dd', 1));
    const first = content[0];
    if (first) endsWithBlank = dropFinalBlank(state, content);
    const isSetOff = index === 0 ? followsBlank : item.followsBlank;
    if (first?.kind === 'paragraph' && !isSetOff)
      unwrapParagraph(state, first, content.length > (endsWithBlank ? 2 : 1));
    state.push('dd_close', 'dd', -1);
  }
  state.push('dl_close', 'dl', -1);
  if (endsWithBlank) addBlank(state);
  return true;
};
