import type { StateBlock } from 'markdown-it';
import { rstrip } from '../../values/index.js';
import { documentOf } from '../document.js';
import { addBlock, type BlockRule, firstCharacter, followsBoundary, lineAt, pushInline } from './state.js';

const WRITTEN_ID = /[\t ]\{#([\p{L}_:][-\p{L}\p{M}\p{N}_:.·]*)\}$/u;

function addHeading(state: StateBlock, level: number, written: string, closingMarks?: RegExp): boolean {
  const id = WRITTEN_ID.exec(rstrip(written));
  let text = rstrip(id ? written.slice(0, id.index) : written);
  if (closingMarks && text.endsWith('#')) text = rstrip(text.replace(closingMarks, ''));
  if (text === '') return false;

  const opener = addBlock(state, state.push('heading_open', `h${level}`, 1));
  if (id?.[1]) opener.attrSet('id', id[1]);
  pushInline(state, text);
  state.push('heading_close', opener.tag, -1);
  return true;
}

export const atxHeading: BlockRule = (state, line) => {
  if (firstCharacter(state, line) !== '#') return false;
  const { isGfm, blocksInterrupt } = documentOf(state.env).options;
  const [, marks, text = ''] =
    (isGfm ? /^(#{1,6})[\t ]+(.*)/s : /^(#{1,6})[\t ]*(.+)/s).exec(lineAt(state, line)) ?? [];
  if (!marks || !(blocksInterrupt || followsBoundary(state))) return false;
  if (!addHeading(state, marks.length, text, blocksInterrupt ? /[\t ]#+$/ : /(?<!\\)#+$/)) return false;
  state.line = line + 1;
  return true;
};

export const setextHeading: BlockRule = (state, line, end) => {
  const underline = line + 1 < end ? firstCharacter(state, line + 1) : '';
  if (underline !== '=' && underline !== '-') return false;
  if (!/^[-=]+\s*$/.test(lineAt(state, line + 1)) || !followsBoundary(state)) return false;
  const text = /^ {0,3}([^ \t].*)/s.exec(lineAt(state, line))?.[1];
  if (!text || !addHeading(state, underline === '=' ? 1 : 2, text)) return false;
  state.line = line + 2;
  return true;
};
