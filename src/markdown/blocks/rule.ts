import type { StateBlock } from 'markdown-it';
import { addBlock, type BlockRule, firstCharacter, lineAt } from './state.js';

export function isHorizontalRule(state: StateBlock, line: number): boolean {
  return (
    '*-_'.includes(firstCharacter(state, line)) && /^ {0,3}([*_-])(?:[ \t]*\1){2,}[ \t]*$/.test(lineAt(state, line))
  );
}

export const horizontalRule: BlockRule = (state, line) => {
  if (!isHorizontalRule(state, line)) return false;
  addBlock(state, state.push('hr', 'hr', 0));
  state.line = line + 1;
  return true;
};
