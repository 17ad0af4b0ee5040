import type { Problem } from './problem.js';

/** Part of a file, which knows where it lies in that file. */
export class SourceText {
  constructor(
    readonly text: string,
    readonly file?: string,
    /** The line on which `text` starts: later than 1 below front matter. */
    readonly firstLine: number = 1,
    /** Whether the file ends its lines in CRLF. `text` never does. */
    readonly hadCrlf: boolean = false,
  ) {}

  /** Other text that stands in the same place. */
  with(text: string, firstLine: number = this.firstLine): SourceText {
    return new SourceText(text, this.file, firstLine, this.hadCrlf);
  }

  /** The line of YAML or TOML that sets `key`, or just the file if none does. */
  placeOfKey(key: string): Omit<Problem, 'message'> {
    const offset = this.text.search(new RegExp(`^${key}\\s*[:=]`, 'm'));
    return offset < 0 ? { file: this.file } : this.problemAt(offset, '');
  }

  problemAt(offset: number, message: string): Problem & { line: number; column: number } {
    const linesBefore = this.text.slice(0, offset).split('\n');
    const startOfLine = linesBefore.at(-1) ?? '';
    const endOfLine = this.text.slice(offset).split(/\r?\n/, 1)[0] ?? '';
    return {
      message,
      file: this.file,
      line: this.firstLine + linesBefore.length - 1,
      column: [...startOfLine].length + 1,
      code: startOfLine + endOfLine,
    };
  }
}
