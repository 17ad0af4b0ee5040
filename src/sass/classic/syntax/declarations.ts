// Telling a declaration from a rule, and reading both.
import { literalText, parseExpression } from './expressions.js';
import { HEX_COLOR, NAME, NUMBER, type Scanner, UNICODE_RANGE } from './scanner.js';
import { endStatement, parseBody } from './statements.js';
import { readName, readRawText } from './templates.js';
import type { Expression, Statement } from './tree.js';

/** Most declarations are known at a glance, by a space after the colon. */
const PLAIN_PROPERTY = /[\w-]+:\s/y;
const COLON_AND_GAP = /\s*:[\s{]/y;
/** The hacks that aim a property at old browsers. */
const PROPERTY_PREFIX = /\*/y;

const PLAIN_STRING = String.raw`"(?:[^"\\#\n]|\\.|#(?!\{))*"|'(?:[^'\\#\n]|\\.|#(?!\{))*'`;
const PLAIN_WORD = new RegExp(
  String.raw`${UNICODE_RANGE}|${NAME}|${PLAIN_STRING}|${NUMBER}(?:%|[a-zA-Z]\w*)?|${HEX_COLOR}|!important`,
  'y',
);
const SUFFIX = new RegExp(NAME, 'y');
const PLAIN_GAP = /\s*[/,]\s*|\s+/y;
const END_OF_VALUE = /\s*[;}]/y;

/** A value of nothing but words, numbers and strings is copied to the CSS as it is written. */
function parsePlainValue(scanner: Scanner): Expression | undefined {
  const start = scanner.offset;
  let isPlain = scanner.take(PLAIN_WORD) !== undefined;
  if (isPlain) scanner.take(SUFFIX);
  while (isPlain && !scanner.sees(END_OF_VALUE)) {
    isPlain = scanner.take(PLAIN_GAP) !== undefined && scanner.take(PLAIN_WORD) !== undefined;
  }
  if (isPlain) return literalText(scanner.text.slice(start, scanner.offset));
  scanner.offset = start;
  return undefined;
}

function parseDeclaration(scanner: Scanner): Statement {
  const { place } = scanner;
  const isCustom = scanner.sees('--');
  const name = [scanner.take(PROPERTY_PREFIX) ?? '', ...readName(scanner)];
  if (scanner.offset === place.offset) scanner.fail();
  scanner.expect(':');
  if (isCustom) return { kind: 'custom property', name, value: readRawText(scanner, ';}', 'keep'), place };

  scanner.skipSpace();
  const value = scanner.next === '{' ? undefined : (parsePlainValue(scanner) ?? parseExpression(scanner));
  if (scanner.next === '{') return { kind: 'declaration', name, value, body: parseBody(scanner), place };
  endStatement(scanner);
  return { kind: 'declaration', name, value, place };
}

export function parseRule(scanner: Scanner): Statement {
  const { place } = scanner;
  return { kind: 'rule', selector: readRawText(scanner, '{;}', 'drop'), body: parseBody(scanner), place };
}

function seesDeclaration(scanner: Scanner): boolean {
  if (scanner.sees(PLAIN_PROPERTY) || scanner.sees('--')) return true;
  const start = scanner.offset;
  const hasGap = readName(scanner).length > 0 && scanner.sees(COLON_AND_GAP);
  // `a:hover {` and `color:red;` differ only in how they end.
  if (!hasGap) readRawText(scanner, '{;}', 'drop');
  const isDeclaration = hasGap || scanner.next !== '{';
  scanner.offset = start;
  return isDeclaration;
}

export function parseDeclarationOrRule(scanner: Scanner): Statement {
  return seesDeclaration(scanner) ? parseDeclaration(scanner) : parseRule(scanner);
}
