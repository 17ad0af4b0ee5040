// Laying CSS out in each of libsass's four styles.
import type { SassStyle } from '../../job.js';
import { isShown, writeComplex } from '../selectors/selector.js';
import type { Place } from '../syntax/tree.js';
import { type Block, type CssNode, hasChildren, type Rule } from './tree.js';

/** Where in the CSS each rule and declaration starts, and where it came from. */
export type Origins = [offset: number, place: Place][];

/** An indented comment goes on one line, without its stars. Only its last paragraph counts for being indented. */
function compactComment(text: string): string {
  const lastParagraph = text.replace(/^[\s\S]*\n[ \t*]*(?=\n)/, '');
  return /\n\**[ \t]/.test(lastParagraph) ? text.replace(/\n[\s*]*?(?=\*\/|[^\s*])/g, ' ') : text;
}

/** `@import` works only at the top. The comments that open the stylesheet stay there with it. */
function importsFirst(nodes: readonly CssNode[]): CssNode[] {
  const firstRule = nodes.findIndex(({ kind }) => kind !== 'comment' && kind !== 'import');
  const rest = firstRule < 0 ? [] : nodes.slice(firstRule);
  const opening = nodes.slice(0, nodes.length - rest.length);
  return [...opening, ...rest.filter(({ kind }) => kind === 'import'), ...rest.filter(({ kind }) => kind !== 'import')];
}

class CssWriter {
  css = '';
  readonly origins: Origins = [];

  constructor(private readonly style: SassStyle) {}

  writeAll(nodes: readonly CssNode[], parent: Rule | Block | undefined, level: number): void {
    let previous: CssNode | undefined;
    for (const node of nodes) {
      const ownLevel = level + this.#depthOf(node);
      if (parent) this.css += this.#gapInside(parent, previous, ownLevel);
      else if (previous) this.css += this.#gapAtTop(previous, ownLevel);
      this.#write(node, ownLevel);
      previous = node;
    }
  }

  #depthOf(node: CssNode): number {
    return this.style === 'nested' && hasChildren(node) ? (node.depth ?? 0) : 0;
  }

  #newLine(level: number): string {
    return `\n${'  '.repeat(level)}`;
  }

  #gapAtTop(previous: CssNode, level: number): string {
    if (this.style === 'compressed') return '';
    const endsGroup = previous.kind === 'rule' || (hasChildren(previous) && this.#depthOf(previous) === 0);
    const isSetApart = endsGroup && level === 0;
    return (isSetApart ? '\n' : '') + this.#newLine(level);
  }

  #gapInside(parent: Rule | Block, previous: CssNode | undefined, level: number): string {
    if (this.style === 'compressed') return '';
    const isOneLine = parent.kind === 'rule' || parent.kind === 'media' || parent.heading === '@font-face';
    return this.style === 'compact' && (isOneLine || !previous) ? ' ' : this.#newLine(level);
  }

  #write(node: CssNode, level: number): void {
    if ('place' in node) this.origins.push([this.css.length, node.place]);
    if (hasChildren(node)) this.#writeBlock(node, level);
    else if (node.kind === 'declaration') this.css += `${node.name}:${node.text};`;
    else if (node.kind === 'comment') this.css += this.style === 'compact' ? compactComment(node.text) : node.text;
    else this.css += `${node.text};`;
  }

  #writeBlock(block: Rule | Block, level: number): void {
    const { style } = this;
    const { children } = block;
    const heading = block.kind === 'rule' ? this.#selectorsOf(block, level) : block.heading;
    this.css += style === 'compressed' ? `${heading}{` : `${heading.trimEnd()} {`;
    const last = children.at(-1);
    if (style === 'compressed' && last?.kind === 'declaration') {
      this.writeAll(children.slice(0, -1), block, level + 1);
      this.origins.push([this.css.length, last.place]);
      this.css += `${last.name}:${last.text}}`;
      return;
    }
    this.writeAll(children, block, level + 1);
    if (style !== 'compressed' && last) this.css += style === 'expanded' ? this.#newLine(level) : ' ';
    this.css += '}';
  }

  #selectorsOf({ selectors }: Rule, level: number): string {
    const { style } = this;
    const keepsLines = style === 'nested' || style === 'expanded';
    const gap = style === 'compressed' ? '' : ' ';
    const written = selectors.list.filter(isShown).map((complex, index) => {
      const before = keepsLines && complex.startsLine ? this.#newLine(style === 'nested' ? level : 0) : gap;
      return (index > 0 ? before : '') + writeComplex(complex, style === 'compressed');
    });
    return written.join(',');
  }
}

/** `nodes` must be flat. */
export function writeCss(nodes: readonly CssNode[], style: SassStyle): { css: string; origins: Origins } {
  const writer = new CssWriter(style);
  writer.writeAll(importsFirst(nodes), undefined, 0);
  const { css, origins } = writer;
  if (!/[\u0080-\uffff]/.test(css)) return { css, origins };
  const charset = style === 'compressed' ? '\ufeff' : '@charset "UTF-8";\n';
  return { css: charset + css, origins: origins.map(([offset, place]) => [offset + charset.length, place]) };
}
