import { basename } from 'node:path';
import { SourceText } from '../../../problems/index.js';
import { Unsupported } from '../unsupported.js';
import type { Place, Source } from './tree.js';

const ESCAPE = String.raw`\\(?:[\da-fA-F]{1,6} |[^\n])`;
/** The parts of other patterns. */
export const NAME_CHARACTER = String.raw`(?:[\w\u0080-\uffff-]|${ESCAPE})`;
export const NAME = String.raw`(?:--|-?(?:[a-zA-Z_\u0080-\uffff]|${ESCAPE}))${NAME_CHARACTER}*`;
export const NUMBER = String.raw`[+-]?(?:\d*\.\d+|\d+)`;
export const HEX_COLOR = String.raw`#(?:[\da-fA-F]{8}|[\da-fA-F]{6}|[\da-fA-F]{3,4})(?![\w#])`;
export const UNICODE_RANGE = String.raw`[uU]\+[\da-fA-F?]+(?:-[\da-fA-F]+)?`;

export const IDENTIFIER = new RegExp(NAME, 'y');

const SILENT_SPACE = /(?:\s+|\/\/.*)+/y;
const SPACE = /(?:\s+|\/\/.*|\/\*[\s\S]*?\*\/)+/y;
const SLASH = '/'.charCodeAt(0);
const BLANK = ' '.charCodeAt(0);

/** A position in a stylesheet. All the patterns that it is given must be sticky. */
export class Scanner {
  readonly text: string;
  offset = 0;

  constructor(private readonly source: Source) {
    this.text = source.text;
  }

  /** Empty at the end. */
  get next(): string {
    return this.text.charAt(this.offset);
  }

  get place(): Place {
    return { source: this.source, offset: this.offset };
  }

  sees(wanted: string | RegExp): boolean {
    if (typeof wanted === 'string') return this.text.startsWith(wanted, this.offset);
    wanted.lastIndex = this.offset;
    return wanted.test(this.text);
  }

  accept(text: string): boolean {
    const isThere = this.text.startsWith(text, this.offset);
    if (isThere) this.offset += text.length;
    return isThere;
  }

  take(pattern: RegExp): string | undefined {
    const start = this.offset;
    pattern.lastIndex = start;
    if (!pattern.test(this.text)) return undefined;
    this.offset = pattern.lastIndex;
    return this.text.slice(start, this.offset);
  }

  takeCharacter(): string {
    return this.text[this.offset++] ?? this.fail();
  }

  /** Skips space before it. */
  expect(wanted: string | RegExp): string {
    this.skipSpace();
    if (typeof wanted !== 'string') return this.take(wanted) ?? this.fail();
    return this.accept(wanted) ? wanted : this.fail();
  }

  /** Skips comments too, and says whether there was anything to skip. */
  skipSpace(): boolean {
    const code = this.text.charCodeAt(this.offset);
    return (code <= BLANK || code === SLASH) && this.take(SPACE) !== undefined;
  }

  /** Stops at a comment that goes into the CSS. */
  skipSilentSpace(): void {
    this.take(SILENT_SPACE);
  }

  fail(what = `'${this.text.slice(this.offset, this.offset + 20).split('\n')[0]}'`): never {
    const { line } = new SourceText(this.text).problemAt(this.offset, what);
    const { file } = this.source;
    throw new Unsupported(file ? `${what} on line ${line} of ${basename(file)}` : what);
  }
}
