// Rouge's markup for line numbers and marked lines, around code that is already highlighted.
import { escapeXmlAttribute } from '../values/index.js';

export interface LineNumberOptions {
  startLine?: number;
  tableClass?: string;
  gutterClass?: string;
  codeClass?: string;
}

export function withLineNumbers(html: string, options: LineNumberOptions): string {
  const { startLine = 1, tableClass = 'rouge-table', gutterClass = 'rouge-gutter', codeClass = 'rouge-code' } = options;
  const code = /\n(?:<\/span>)*$/.test(html) ? html : `${html}\n`;
  const lineCount = code.split('\n').length - 1;
  const numbers = Array.from({ length: lineCount }, (_, index) => `${startLine + index}\n`).join('');
  return (
    `<table class="${escapeXmlAttribute(tableClass)}"><tbody><tr>` +
    `<td class="${escapeXmlAttribute(gutterClass)} gl"><pre class="lineno">${numbers}</pre></td>` +
    `<td class="${escapeXmlAttribute(codeClass)}"><pre>${code}</pre></td>` +
    '</tr></tbody></table>'
  );
}

/** `marked` counts from 1. */
export function withMarkedLines(html: string, marked: readonly number[]): string {
  // A token that spans lines is split first, so that the marks nest properly.
  const balanced = html.replace(/(<span class="\w+">)([^<]*)<\/span>/g, (_, opener: string, text: string) =>
    text.replace(/.+/g, (part) => `${opener}${part}</span>`),
  );
  const mark = (line: string, index: number): string =>
    marked.includes(index + 1) ? `<span class="hll">${line}\n</span>` : `${line}\n`;
  return balanced.split('\n').map(mark).join('');
}
