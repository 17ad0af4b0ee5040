// Lists, operators and arguments. The things that they are made of are in operands.ts.
import { calculate, type Operator } from '../operators.js';
import { Unsupported } from '../unsupported.js';
import { type Separator, string } from '../values.js';
import { parseOperand, parseVariableName } from './operands.js';
import { NAME, NAME_CHARACTER, type Scanner } from './scanner.js';
import type { Arguments, Expression, Parameters } from './tree.js';

type BinaryOperator = Operator | 'and' | 'or';

/** From the loosest to the tightest. */
const LEVELS: readonly (readonly BinaryOperator[])[] = [
  ['or'],
  ['and'],
  ['==', '!='],
  ['<', '<=', '>', '>='],
  ['+', '-'],
  ['*', '/', '%'],
];
const LEVEL_OF = new Map(LEVELS.flatMap((operators, level) => operators.map((operator) => [operator, level])));

/** A `-` is no operator when it starts a name, or a number after a space: `0 -1px` is a list. */
const MINUS = String.raw`(?!${NAME}|-#\{|(?<=\s)-[\d.])-`;
const OPERATOR = new RegExp(`[=!<>]=|[<>+*/%]|${MINUS}|(?:and|or)(?!${NAME_CHARACTER})`, 'y');
const END_OF_LIST = /[,;:){}\]=]|\.\.\.|!\s*(?:default|global)|$/y;
const NAMED_ARGUMENT = new RegExp(String.raw`\$${NAME}\s*:`, 'y');

export function literalText(text: string): Expression {
  return { kind: 'literal', value: string(text) };
}

export function isInterpolated(expression: Expression): boolean {
  if (expression.kind === 'group') return isInterpolated(expression.inner);
  return expression.kind === 'joined' || (expression.kind === 'template' && !expression.isQuoted);
}

/** `written` is the operator with the space around it. */
function combine(operator: BinaryOperator, left: Expression, right: Expression, written: string): Expression {
  if (operator !== 'and' && operator !== 'or' && (isInterpolated(left) || isInterpolated(right))) {
    // libsass makes text of a comparison too, so that it is always true. That is never what was meant.
    if (!'+-*/%'.includes(operator)) throw new Unsupported(`#{} beside ${operator}`);
    return { kind: 'joined', items: [left, literalText(written), right], isSum: operator === '+' };
  }
  if (operator === '/' && left.kind === 'literal' && right.kind === 'literal') {
    const [above, below] = [left.value, right.value];
    if (above.kind === 'number' && below.kind === 'number') {
      return { kind: 'literal', value: { ...calculate('/', above, below), slash: [above, below] } };
    }
  }
  return { kind: 'binary', operator, left, right };
}

function parseOperation(scanner: Scanner, lowestLevel = 0): Expression {
  let left = parseOperand(scanner);
  for (;;) {
    const start = scanner.offset;
    const before = scanner.skipSpace() ? ' ' : '';
    const operator = scanner.take(OPERATOR) as BinaryOperator | undefined;
    const level = operator ? (LEVEL_OF.get(operator) ?? 0) : -1;
    if (!operator || level < lowestLevel) {
      scanner.offset = start;
      return left;
    }
    const after = scanner.skipSpace() ? ' ' : '';
    left = combine(operator, left, parseOperation(scanner, level + 1), before + operator + after);
  }
}

function listOf(items: Expression[], separator: Separator): Expression {
  return { kind: 'list', items, separator, isBracketed: false };
}

export function isAtEndOfList(scanner: Scanner, stopWord?: RegExp): boolean {
  scanner.skipSpace();
  return scanner.sees(END_OF_LIST) || (stopWord !== undefined && scanner.sees(stopWord));
}

/** In `$a * 2#{$unit}`, the unit is joined to the product. */
function parseItem(scanner: Scanner): Expression {
  const item = parseOperation(scanner);
  return scanner.sees('#{') ? { kind: 'joined', items: [item, parseItem(scanner)] } : item;
}

/** Anything but a list with commas. */
export function parseSpaceList(scanner: Scanner, stopWord?: RegExp): Expression {
  const first = parseItem(scanner);
  const items = [first];
  while (!isAtEndOfList(scanner, stopWord)) items.push(parseItem(scanner));
  return items.length === 1 ? first : listOf(items, 'space');
}

export function parseExpression(scanner: Scanner, first: Expression = parseSpaceList(scanner)): Expression {
  if (scanner.next !== ',') return first;
  const items = [first];
  while (scanner.accept(',') && !isAtEndOfList(scanner)) items.push(parseSpaceList(scanner));
  return listOf(items, 'comma');
}

/** Reads `(a, b)`, and calls `parseOne` for each. */
function parseInBrackets(scanner: Scanner, parseOne: () => void): void {
  scanner.skipSpace();
  if (!scanner.accept('(')) return;
  while (!isAtEndOfList(scanner)) {
    parseOne();
    scanner.skipSpace();
    if (!scanner.accept(',')) break;
  }
  scanner.expect(')');
}

export function parseArguments(scanner: Scanner): Arguments {
  const positional: Expression[] = [];
  const named = new Map<string, Expression>();
  const spread: Expression[] = [];
  parseInBrackets(scanner, () => {
    if (scanner.sees(NAMED_ARGUMENT)) {
      const name = parseVariableName(scanner);
      scanner.expect(':');
      named.set(name, parseSpaceList(scanner));
      return;
    }
    const value = parseSpaceList(scanner);
    if (scanner.accept('...')) spread.push(value);
    // As in Internet Explorer's `alpha(opacity=50)`.
    else if (scanner.accept('=')) {
      positional.push({ kind: 'joined', items: [value, literalText('='), parseSpaceList(scanner)] });
    } else if (spread.length + named.size > 0) scanner.fail('an argument out of order');
    else positional.push(value);
  });
  return { positional, named, spread };
}

export function parseParameters(scanner: Scanner): Parameters {
  const named: Parameters['named'][number][] = [];
  let rest: string | undefined;
  parseInBrackets(scanner, () => {
    const name = parseVariableName(scanner);
    scanner.skipSpace();
    if (scanner.accept('...')) rest = name;
    else named.push({ name, fallback: scanner.accept(':') ? parseSpaceList(scanner) : undefined });
  });
  return { named, rest };
}
