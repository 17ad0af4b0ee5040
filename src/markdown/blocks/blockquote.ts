import { endsText } from './paragraph.js';
import { addBlock, type BlockRule, firstCharacter, lineAt, parseNested } from './state.js';

const MARKER = /^ {0,3}> ?/;

export const blockquote: BlockRule = (state, line, end) => {
  if (firstCharacter(state, line) !== '>' || !MARKER.test(lineAt(state, line))) return false;
  let content = '';
  do {
    content += `${lineAt(state, state.line++).replace(MARKER, '')}\n`;
  } while (state.line < end && !endsText(state, state.line));

  addBlock(state, state.push('blockquote_open', 'blockquote', 1));
  parseNested(state, [content]);
  state.push('blockquote_close', 'blockquote', -1);
  return true;
};
