// What stands between operators: numbers, colours, strings, names, calls and brackets.
import { fromHex, fromName } from '../color.js';
import { FALSE, list, NULL, number, string, TRUE, type Value } from '../values.js';
import {
  isAtEndOfList,
  isInterpolated,
  literalText,
  parseArguments,
  parseExpression,
  parseSpaceList,
} from './expressions.js';
import { HEX_COLOR, IDENTIFIER, NAME, NAME_CHARACTER, NUMBER, type Scanner, UNICODE_RANGE } from './scanner.js';
import { plainText, readBareUrl, readName, readRawText, readString, TemplateBuilder } from './templates.js';
import { type Expression, normalName, type Template } from './tree.js';

const DIGITS = new RegExp(String.raw`${NUMBER}(?:[eE][+-]?\d+)?`, 'y');
const UNIT = /%|[a-zA-Z](?:\w|-(?=[a-zA-Z]))*(?:\\\d)?|\\\d/y;
const HEX = new RegExp(HEX_COLOR, 'y');
const OTHER_TEXT = new RegExp(`#${NAME_CHARACTER}+|${UNICODE_RANGE}`, 'y');
const START_OF_NAME = new RegExp(String.raw`${NAME}|-?#\{`, 'y');
const IMPORTANT = /!\s*important/iy;
const NOT = new RegExp(`not(?!${NAME_CHARACTER})`, 'y');
const JOINS_ON = /[$"']|#\{/y;

/** The functions whose arguments are not Sass. */
const RAW_FUNCTION = /(?:-\w+-)?(?:calc|element|expression)\(|progid:[\w.]+\(/y;
/** Dart Sass would compute a variable or a function here. libsass would copy it into the CSS. */
const SASS_IN_CALC = /\$|\/\/|\w\((?<!(?:calc|var|env|constant|min|max|clamp)\()/;

const KEYWORDS = new Map<string, Value>([
  ['true', TRUE],
  ['false', FALSE],
  ['null', NULL],
]);

export function parseVariableName(scanner: Scanner): string {
  scanner.expect('$');
  return normalName(scanner.take(IDENTIFIER) ?? scanner.fail());
}

function textOf(parts: Template, isQuoted = false): Expression {
  const text = plainText(parts);
  return text === undefined
    ? { kind: 'template', parts, isQuoted }
    : { kind: 'literal', value: string(text, isQuoted) };
}

function parseNumber(scanner: Scanner, digits: string): Expression {
  const unit = scanner.take(UNIT);
  const keepsZero = unit !== '%' && /^-?0?\./.test(digits);
  return { kind: 'literal', value: { ...number(Number(digits), unit), keepsZero } };
}

function parseMap(scanner: Scanner, firstKey: Expression): Expression {
  const entries: [Expression, Expression][] = [];
  for (let key = firstKey; ; key = parseSpaceList(scanner)) {
    scanner.expect(':');
    entries.push([key, parseSpaceList(scanner)]);
    if (!scanner.accept(',') || isAtEndOfList(scanner)) return { kind: 'map', entries };
  }
}

function parseInRoundBrackets(scanner: Scanner): Expression {
  if (isAtEndOfList(scanner)) return { kind: 'literal', value: list([], 'space') };
  const first = parseSpaceList(scanner);
  return scanner.next === ':' ? parseMap(scanner, first) : { kind: 'group', inner: parseExpression(scanner, first) };
}

function parseInSquareBrackets(scanner: Scanner): Expression {
  if (isAtEndOfList(scanner)) return { kind: 'literal', value: list([], 'space', true) };
  const inner = parseExpression(scanner);
  if (inner.kind === 'list' && !inner.isBracketed) return { ...inner, isBracketed: true };
  return { kind: 'list', items: [inner], separator: 'space', isBracketed: true };
}

function parseRawFunction(scanner: Scanner, opening: string): Expression {
  const inside = readRawText(scanner, ')', 'keep');
  scanner.expect(')');
  if (!opening.endsWith('calc(')) return textOf(new TemplateBuilder().add(opening, ...inside, ')').parts);
  if (inside.some((part) => typeof part === 'string' && SASS_IN_CALC.test(part))) scanner.fail('Sass inside calc()');
  const last = inside.at(-1);
  const trimmed = typeof last === 'string' ? inside.with(-1, last.trimEnd()) : inside;
  return textOf(new TemplateBuilder().add(opening, ...trimmed, ')').parts);
}

function parseNamed(scanner: Scanner): Expression {
  const url = readBareUrl(scanner);
  if (url) return textOf(url);
  const opening = scanner.take(RAW_FUNCTION);
  if (opening) return parseRawFunction(scanner, opening);

  const parts = readName(scanner);
  const name = plainText(parts);
  if (name === undefined) {
    if (scanner.next !== '(') return textOf(parts);
    return { kind: 'joined', items: [textOf(parts), { kind: 'call', name: '', arguments: parseArguments(scanner) }] };
  }
  if (scanner.next === '(') return { kind: 'call', name, arguments: parseArguments(scanner) };
  return { kind: 'literal', value: KEYWORDS.get(name) ?? fromName(name) ?? string(name) };
}

function parseAtom(scanner: Scanner): Expression {
  const { next } = scanner;
  if (next === '$') return { kind: 'variable', name: parseVariableName(scanner) };
  if (next === '"' || next === "'") return textOf(readString(scanner, 'meaning'), true);
  if (next === '(' || next === '[') {
    scanner.offset++;
    const inner = next === '(' ? parseInRoundBrackets(scanner) : parseInSquareBrackets(scanner);
    scanner.expect(next === '(' ? ')' : ']');
    return inner;
  }
  const digits = scanner.take(DIGITS);
  if (digits) return parseNumber(scanner, digits);
  const hex = scanner.take(HEX);
  if (hex) return { kind: 'literal', value: fromHex(hex) };
  const text = scanner.take(OTHER_TEXT);
  if (text) return literalText(text);
  if (scanner.take(NOT)) return { kind: 'unary', operator: 'not', operand: parseOperand(scanner) };
  if (scanner.sees(START_OF_NAME)) return parseNamed(scanner);
  if (scanner.take(IMPORTANT)) return literalText('!important');
  if (scanner.accept('&')) return { kind: 'parent' };
  if (!scanner.accept('-') && !scanner.accept('+')) scanner.fail();
  return { kind: 'unary', operator: next, operand: parseOperand(scanner) };
}

/** Whatever follows a `#{}` directly is written with no space between. */
export function parseOperand(scanner: Scanner): Expression {
  scanner.skipSpace();
  let operand = parseAtom(scanner);
  while (isInterpolated(operand) && scanner.sees(JOINS_ON)) {
    operand = { kind: 'joined', items: [operand, parseAtom(scanner)] };
  }
  if (scanner.next === '.' && !scanner.sees('...')) scanner.fail();
  return operand;
}
