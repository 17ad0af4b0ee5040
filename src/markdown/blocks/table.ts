// kramdown's tables need no header: any block in which every line has a pipe is one.
import type { StateBlock } from 'markdown-it';
import { strip } from '../../values/index.js';
import { documentOf } from '../document.js';
import { endOfComment, readStartTag } from '../html.js';
import { readCodeSpan } from '../spans/code.js';
import { endOfSpanElement } from '../spans/html-span.js';
import { addBlock, type BlockRule, followsBoundary, isBoundary, isIndented, lineAt, pushInline } from './state.js';

type Row = string[];

interface Table {
  sections: { tag: 'thead' | 'tbody' | 'tfoot'; rows: Row[] }[];
  alignments: (string | undefined)[];
}

const PIPE = /(?<!\\)\|/;
const SEPARATOR = /^[+|: \t]*-[-+|: \t]*$/;
const FOOTER_SEPARATOR = /^[+|: \t]*=[=+|: \t]*$/;

/** Whether each line has a pipe outside code and HTML. */
function hasBarePipes(text: string): boolean {
  let bare = '';
  let position = 0;
  for (const { index } of text.matchAll(/[`<]/g)) {
    if (index < position) continue;
    const tag = readStartTag(text, index);
    const hiddenEnd = tag ? endOfSpanElement(text, tag) : readCodeSpan(text, index)?.end;
    if (hiddenEnd === undefined || endOfComment(text, index) >= 0) continue;
    // Code that runs over a line end leaves two lines, which each need a pipe.
    bare += text.slice(position, index) + (tag ? 'x' : text.slice(index, hiddenEnd).replace(/.+/g, 'x'));
    position = hiddenEnd;
  }
  return (bare + text.slice(position)).split('\n').every((line) => PIPE.test(line));
}

function splitRow(text: string, hasLeadingPipe: boolean): Row {
  const cells = [''];
  const part = /<code.*?>.*?<\/code>|`+|\\\||\||[^<`\\|]+|./gs;
  for (let match = part.exec(text); match; match = part.exec(text)) {
    const code = match[0].startsWith('`') ? readCodeSpan(text, match.index) : undefined;
    if (code) part.lastIndex = code.end;
    if (match[0] === '|') cells.push('');
    else cells[cells.length - 1] += match[0] === '\\|' ? '|' : text.slice(match.index, part.lastIndex);
  }
  const row = cells.map(strip);
  if (hasLeadingPipe && row[0] === '') row.shift();
  if (row.at(-1) === '') row.pop();
  return row;
}

function readAlignments(separator: string): Table['alignments'] {
  return [...separator.matchAll(/(:?)-+(:?)/g)].map(([, left, right]) => {
    if (left && right) return 'center';
    return (left && 'left') || (right && 'right') || undefined;
  });
}

function readTable(lines: readonly string[]): Table {
  const table: Table = { sections: [], alignments: [] };
  const hasLeadingPipe = /^\s*\|/.test(lines[0] ?? '');
  let rows: Row[] = [];
  let isInFooter = false;
  const endSection = (tag: 'thead' | 'tbody' | 'tfoot'): void => {
    if (rows.length > 0) table.sections.push({ tag, rows });
    rows = [];
  };
  for (const text of lines) {
    if (FOOTER_SEPARATOR.test(text)) {
      endSection('tbody');
      isInFooter = true;
    } else if (!SEPARATOR.test(text)) {
      rows.push(splitRow(text, hasLeadingPipe));
    } else if (rows.length > 0 && !isInFooter) {
      const endsHeader = table.alignments.length === 0;
      if (endsHeader) table.alignments = readAlignments(text);
      endSection(endsHeader ? 'thead' : 'tbody');
    }
  }
  endSection(isInFooter ? 'tfoot' : 'tbody');
  return table;
}

function pushTable(state: StateBlock, { sections, alignments }: Table): void {
  const columnCount = sections.flatMap(({ rows }) => rows).reduce((most, row) => Math.max(most, row.length), 0);
  addBlock(state, state.push('table_open', 'table', 1));
  for (const { tag, rows } of sections) {
    const cellTag = tag === 'thead' ? 'th' : 'td';
    state.push(`${tag}_open`, tag, 1);
    for (const row of rows) {
      state.push('tr_open', 'tr', 1);
      for (let column = 0; column < columnCount; column++) {
        const cell = state.push(`${cellTag}_open`, cellTag, 1);
        if (alignments[column]) cell.attrSet('style', `text-align: ${alignments[column]}`);
        pushInline(state, row[column] || '&nbsp;');
        state.push(`${cellTag}_close`, cellTag, -1);
      }
      state.push('tr_close', 'tr', -1);
    }
    state.push(`${tag}_close`, tag, -1);
  }
  state.push('table_close', 'table', -1);
}

export const table: BlockRule = (state, line, end) => {
  const first = lineAt(state, line);
  if (!first.includes('|') || !PIPE.test(first) || isIndented(first) || !followsBoundary(state)) return false;
  const lines = [first];
  while (line + lines.length < end && PIPE.test(lineAt(state, line + lines.length))) {
    lines.push(lineAt(state, line + lines.length));
  }
  const next = line + lines.length;
  const found = isBoundary(state, next, end) && hasBarePipes(lines.join('\n')) ? readTable(lines) : undefined;
  if (!found?.sections.some(({ tag }) => tag === 'tbody')) {
    // In kramdown a near miss uses up the attribute list that was waiting above it.
    documentOf(state.env).container.pending = undefined;
    return false;
  }
  pushTable(state, found);
  state.line = next;
  return true;
};
