import type { StateBlock } from 'markdown-it';
import { type Block, documentOf } from '../document.js';
import { dropFinalBlank, gatherItems, LIST_MARKER, parseItem, unwrapParagraph } from './items.js';
import { addBlank, addBlock, type BlockRule, firstCharacter, isEndMarker, lineAt } from './state.js';

const BULLET = /^ {0,3}[+*-](?=[\t| ])/;
const NUMBER = /^ {0,3}\d+\.(?=[\t| ])/;
const TASK_BOX = /^\s*\[([ xX])\]\s+/;

/** Turns a leading `[ ]` or `[x]` into a checkbox, and says whether there was one. */
function addCheckbox(state: StateBlock, paragraph: Block): boolean {
  const text = state.tokens[paragraph.index + 1];
  const box = text && TASK_BOX.exec(text.content);
  if (!text || !box) return false;
  const checked = box[1] === ' ' ? '' : ' checked="checked"';
  const input = `<input type="checkbox" class="task-list-item-checkbox" disabled="disabled"${checked} />`;
  text.content = input + text.content.slice(box[0].length);
  return true;
}

export const list: BlockRule = (state, line, end) => {
  if (!/[-+*\d]/.test(firstCharacter(state, line)) || !LIST_MARKER.test(lineAt(state, line))) return false;
  const { options, attributeLists } = documentOf(state.env);
  const isBulleted = BULLET.test(lineAt(state, line));
  const [type, tag] = isBulleted ? ['bullet_list', 'ul'] : ['ordered_list', 'ol'];
  const items = gatherItems(state, end, isBulleted ? BULLET : NUMBER, true);
  const hasEndMarker = state.line < end && isEndMarker(state, state.line);
  if (hasEndMarker) state.line++;

  const opener = addBlock(state, state.push(`${type}_open`, tag, 1));
  let hasTightItem = false;
  let hasTasks = false;
  let endsWithBlank = false;
  for (const item of items) {
    const itemOpener = state.push('list_item_open', 'li', 1);
    const blocks = parseItem(state, item, itemOpener);
    const first = blocks[0];
    if (first?.kind === 'paragraph') {
      // The paragraph's own attribute list does not count as a block after it.
      if (blocks[1]?.kind === 'silent' && attributeLists.has(first.token)) blocks.splice(1, 1);
      // A blank line after the text keeps its <p>. The last item follows the others, whatever comes after it.
      const isLast = item === items.at(-1);
      const isSetOff = blocks[1]?.kind === 'blank' && !(isLast && blocks.length === 2 && !hasEndMarker);
      if (!isSetOff && (!isLast || items.length === 1 || hasTightItem)) {
        unwrapParagraph(state, first, blocks.length > 1 && blocks[1]?.kind !== 'blank');
      }
      hasTasks = (options.isGfm && addCheckbox(state, first)) || hasTasks;
      if (hasTasks) itemOpener.attrSet('class', 'task-list-item');
    }
    hasTightItem ||= first?.kind !== 'paragraph' || first.token.hidden;
    if (first) endsWithBlank = dropFinalBlank(state, blocks);
    state.push('list_item_close', 'li', -1);
  }
  state.push(`${type}_close`, tag, -1);
  if (hasTasks) opener.attrSet('class', 'task-list');
  if (endsWithBlank && !hasEndMarker) addBlank(state);
  return true;
};
