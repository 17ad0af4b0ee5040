// The stretches of a stylesheet that are text with `#{}` in it: strings, names, selectors and the like.
import { parseExpression } from './expressions.js';
import { NAME_CHARACTER, type Scanner } from './scanner.js';
import type { Expression, Template } from './tree.js';

const NAME_CHARACTERS = new RegExp(`${NAME_CHARACTER}+`, 'y');
const PLAIN_IN_STRING = /[^"'\\#\n]+/y;
const HEX_ESCAPE = /[\da-f]{1,6} ?/iy;
const PLAIN_IN_RAW_TEXT = /[^"'\\#/(){}[\];!]+/y;
const PLAIN_IN_URL = /[^\s"'\\#$()]+|\\.|#(?!\{)/y;
const PLAIN_IN_COMMENT = /[^*#]+|\*(?!\/)|#(?!\{)/y;
const COMMENT = /\/\/.*|\/\*[\s\S]*?\*\//y;
const BLANKS = /\s*/y;

export class TemplateBuilder {
  readonly parts: (string | Expression)[] = [];

  add(...added: Template): this {
    for (const part of added) {
      const last = this.parts.at(-1);
      if (typeof part === 'string' && typeof last === 'string') this.parts[this.parts.length - 1] = last + part;
      else this.parts.push(part);
    }
    return this;
  }

  /** Adds the `#{}` or the match of `pattern` that comes next, if either does. */
  addNext(scanner: Scanner, pattern: RegExp): boolean {
    const part = scanner.take(pattern) ?? readInterpolation(scanner);
    if (part !== undefined) this.add(part);
    return part !== undefined;
  }

  addWhile(scanner: Scanner, pattern: RegExp): this {
    while (this.addNext(scanner, pattern));
    return this;
  }
}

/** The text of a template that has no `#{}`. */
export function plainText(template: Template): string | undefined {
  const [first = ''] = template;
  return template.length <= 1 && typeof first === 'string' ? first : undefined;
}

function readInterpolation(scanner: Scanner): Expression | undefined {
  if (!scanner.accept('#{')) return undefined;
  const expression = parseExpression(scanner);
  scanner.expect('}');
  return expression;
}

export function readName(scanner: Scanner): Template {
  return new TemplateBuilder().addWhile(scanner, NAME_CHARACTERS).parts;
}

export function readComment(scanner: Scanner): Template {
  const comment = new TemplateBuilder();
  scanner.accept('/*');
  comment.add('/*');
  comment.addWhile(scanner, PLAIN_IN_COMMENT).add(scanner.expect('*/'));
  return comment.parts;
}

function readEscape(scanner: Scanner): string {
  const digits = scanner.take(HEX_ESCAPE);
  if (digits === undefined) return scanner.takeCharacter().replace('\n', '');
  const code = Number.parseInt(digits, 16);
  return code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : '\ufffd';
}

/** `as written` keeps the quotes and the escapes. */
export function readString(scanner: Scanner, form: 'meaning' | 'as written'): Template {
  const text = new TemplateBuilder();
  const mark = scanner.takeCharacter();
  for (;;) {
    text.addWhile(scanner, PLAIN_IN_STRING);
    const character = scanner.takeCharacter();
    if (character === mark) return form === 'meaning' ? text.parts : [mark, ...text.parts, mark];
    if (character === '\n') scanner.fail('an unclosed string');
    if (character !== '\\') text.add(character);
    else text.add(form === 'meaning' ? readEscape(scanner) : character + scanner.takeCharacter());
  }
}

/** A whole `url(a/b.png)`. When it holds an expression instead, nothing is read. */
export function readBareUrl(scanner: Scanner): Template | undefined {
  const start = scanner.offset;
  if (!scanner.accept('url(')) return undefined;
  const url = new TemplateBuilder();
  url.add('url(');
  scanner.take(BLANKS);
  url.addWhile(scanner, PLAIN_IN_URL).add(')');
  scanner.take(BLANKS);
  if (scanner.accept(')')) return url.parts;
  scanner.offset = start;
  return undefined;
}

/**
 * Reads up to the first of `ends` that is outside all strings and brackets, or to the end of the file.
 * In brackets `//` starts no comment, since it may be part of a URL.
 */
export function readRawText(scanner: Scanner, ends: string, comments: 'keep' | 'drop'): Template {
  const text = new TemplateBuilder();
  let depth = 0;
  for (;;) {
    text.addWhile(scanner, PLAIN_IN_RAW_TEXT);
    const { next } = scanner;
    if (next === '' || (depth === 0 && ends.includes(next))) return text.parts;
    const isComment = scanner.sees('/*') || (depth === 0 && scanner.sees('//'));
    if (next === '"' || next === "'") text.add(...readString(scanner, 'as written'));
    else if (isComment && comments === 'drop') text.add(scanner.take(COMMENT) ? ' ' : scanner.fail());
    else if (scanner.accept('\\')) text.add(`\\${scanner.takeCharacter()}`);
    else {
      depth += Number('([{'.includes(next)) - Number(')]}'.includes(next));
      if (depth < 0) scanner.fail();
      text.add(scanner.takeCharacter());
    }
  }
}
