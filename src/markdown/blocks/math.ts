import { strip } from '../../values/index.js';
import { matchAt } from '../html.js';
import { addBlock, type BlockRule, firstCharacter, followsBoundary, isBoundary, resumeAt, startOf } from './state.js';

const MATH = / {0,3}(\\?)\$\$([\s\S]*?)\$\$[ \t]*\n?/y;

export const mathBlock: BlockRule = (state, line, end) => {
  const character = firstCharacter(state, line);
  if ((character !== '$' && character !== '\\') || !followsBoundary(state)) return false;
  const match = matchAt(MATH, state.src, startOf(state, line));
  if (!match?.[0].endsWith('\n')) return false;
  if (match[1]) {
    // A backslash asks for inline maths in a paragraph of its own. The paragraph starts after it.
    resumeAt(state, state.src.indexOf('$', match.index));
    return false;
  }
  const next = line + match[0].split('\n').length - 1;
  if (!isBoundary(state, next, end)) return false;
  addBlock(state, state.push('math_block', '', 0)).content = strip(match[2] ?? '');
  state.line = next;
  return true;
};
