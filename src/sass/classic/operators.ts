import { fromRgb, hexOf } from './color.js';
import { cancelUnits, convert, isUnitless, tryConvert } from './units.js';
import { Unsupported } from './unsupported.js';
import { bool, type Entry, expectKind, type SassColor, type SassNumber, string, type Value } from './values.js';
import type { ValueWriter } from './write-value.js';

type Arithmetic = '+' | '-' | '*' | '/' | '%';
export type Operator = Arithmetic | '==' | '!=' | '<' | '<=' | '>' | '>=';

const TOLERANCE = 1e-11;

const ARITHMETIC: Record<Arithmetic, (left: number, right: number) => number> = {
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  '/': (left, right) => left / right,
  '%': (left, right) => left - right * Math.floor(left / right),
};

export function lookUp(entries: readonly Entry[], key: Value): Value | undefined {
  return entries.find((entry) => areEqual(entry[0], key))?.[1];
}

export function areEqual(left: Value, right: Value): boolean {
  if (left.kind === 'string' && right.kind === 'string') return left.text === right.text;
  if (left.kind === 'number' && right.kind === 'number') {
    return Math.abs(left.value - (tryConvert(right, left) ?? Number.NaN)) < TOLERANCE;
  }
  if (left.kind === 'color' && right.kind === 'color') {
    return left.alpha === right.alpha && hexOf(left.rgb) === hexOf(right.rgb);
  }
  if (left.kind === 'list' && right.kind === 'list') {
    const isAlike = left.separator === right.separator && left.isBracketed === right.isBracketed;
    const matches = (item: Value, index: number): boolean => areEqual(item, right.items[index] ?? item);
    return isAlike && left.items.length === right.items.length && left.items.every(matches);
  }
  if (left.kind === 'map' && right.kind === 'map') {
    const matches = ([key, value]: Entry): boolean => {
      const other = lookUp(right.entries, key);
      return other !== undefined && areEqual(value, other);
    };
    return left.entries.length === right.entries.length && left.entries.every(matches);
  }
  return left.kind === 'function' && right.kind === 'function' ? left.name === right.name : left === right;
}

/** Negative, zero or positive. */
export function compare(left: Value, right: Value): number {
  const first = expectKind(left, 'number');
  const difference = first.value - convert(expectKind(right, 'number'), first);
  return Math.abs(difference) < TOLERANCE ? 0 : difference;
}

export function calculate(operator: Arithmetic, left: SassNumber, right: SassNumber): SassNumber {
  const apply = ARITHMETIC[operator];
  const { keepsZero } = left;
  if (operator !== '*' && operator !== '/') {
    const { units, perUnits } = isUnitless(left) ? right : left;
    return { kind: 'number', value: apply(left.value, convert(right, left)), units, perUnits, keepsZero };
  }
  const units = [...left.units, ...(operator === '*' ? right.units : right.perUnits)];
  const perUnits = [...left.perUnits, ...(operator === '*' ? right.perUnits : right.units)];
  return cancelUnits({ kind: 'number', value: apply(left.value, right.value), units, perUnits, keepsZero });
}

/** Channel by channel. Dart Sass has dropped this, and older themes rely on it. */
function calculateColor(operator: Arithmetic, left: SassColor, right: SassColor | SassNumber): SassColor {
  if (right.kind === 'color' && right.alpha !== left.alpha) throw new Unsupported('colours of different opacity');
  const channel = (index: 0 | 1 | 2): number =>
    ARITHMETIC[operator](left.rgb[index], right.kind === 'color' ? right.rgb[index] : right.value);
  return fromRgb([channel(0), channel(1), channel(2)], left.alpha);
}

function joinAsText(operator: Arithmetic, left: Value, right: Value, writer: ValueWriter): Value {
  const isNumberAndColor = left.kind === 'number' && right.kind === 'color';
  if (operator === '*' || operator === '%' || left.kind === 'null' || right.kind === 'null' || isNumberAndColor) {
    throw new Unsupported(`${left.kind} ${operator} ${right.kind}`);
  }
  if (operator !== '+') return string(writer.css(left) + operator + writer.css(right));
  const textOf = (value: Value): string => (value.kind === 'string' ? value.text : writer.css(value));
  const leader = left.kind === 'string' ? left : right;
  return string(textOf(left) + textOf(right), leader.kind === 'string' && leader.isQuoted);
}

export function operate(operator: Operator, left: Value, right: Value, writer: ValueWriter): Value {
  switch (operator) {
    case '==':
      return bool(areEqual(left, right));
    case '!=':
      return bool(!areEqual(left, right));
    case '<':
      return bool(compare(left, right) < 0);
    case '<=':
      return bool(compare(left, right) <= 0);
    case '>':
      return bool(compare(left, right) > 0);
    case '>=':
      return bool(compare(left, right) >= 0);
  }
  if (left.kind === 'number' && right.kind === 'number') return calculate(operator, left, right);
  if (left.kind === 'color' && (right.kind === 'color' || right.kind === 'number')) {
    return calculateColor(operator, left, right);
  }
  return joinAsText(operator, left, right, writer);
}
