import type { StateBlock } from 'markdown-it';
import { rstrip, strip } from '../../values/index.js';
import { documentOf } from '../document.js';
import {
  addBlock,
  type BlockRule,
  firstCharacter,
  isBlank,
  isEndMarker,
  lineAt,
  pushInline,
  startOf,
  stopsLazyText,
} from './state.js';

const DEFINITION = /^ {0,3}:[\t| ]/;
const INTERRUPTING_BLOCK = /^(?: {0,3}(?:(?:[+*-]|\d+\.)[\t| ]|>|[~`]{3})|#{1,6}[\t ])/;

/** Whether text that began on an earlier line can't go on over this one. */
export function endsText(state: StateBlock, line: number): boolean {
  return isBlank(state, line) || isEndMarker(state, line) || stopsLazyText(state, line);
}

function endsParagraph(state: StateBlock, line: number, end: number): boolean {
  if (endsText(state, line)) return true;
  if (/[-:+*\d>~`#]/.test(firstCharacter(state, line))) {
    const text = lineAt(state, line);
    if (DEFINITION.test(text)) return true;
    if (documentOf(state.env).options.blocksInterrupt && INTERRUPTING_BLOCK.test(text)) return true;
  }
  // Only plugins put rules in this chain.
  return state.md.block.ruler.getRules('paragraph').some((rule) => rule(state, line, end, true));
}

export const paragraph: BlockRule = (state, line, end) => {
  let next = line + 1;
  while (next < end && !endsParagraph(state, next, end)) next++;
  const start = startOf(state, line);
  const text = state.src.slice(start, state.eMarks[next - 1]);
  state.line = next;

  // The line looked like the start of another block, but no rule took it.
  const last = documentOf(state.env).container.blocks.at(-1);
  const unfinished = last?.kind === 'paragraph' && state.tokens[last.index + 1];
  if (unfinished) {
    unfinished.content += (state.src.startsWith('  \n', start - 3) ? '  \n' : '\n') + rstrip(text);
    return true;
  }
  addBlock(state, state.push('paragraph_open', 'p', 1), 'paragraph');
  pushInline(state, strip(text));
  state.push('paragraph_close', 'p', -1);
  return true;
};

/** For `smartify`, which makes no paragraphs. */
export const plainLine: BlockRule = (state, line) => {
  const text = `${lineAt(state, line)}\n`;
  const last = state.tokens.at(-1);
  if (last?.type === 'inline') last.content += text;
  else addBlock(state, pushInline(state, text));
  state.line = line + 1;
  return true;
};
