import { type Value, WholeFloat } from './value.js';

export type Numeric = number | bigint | WholeFloat;

export function isNumeric(value: Value | undefined): value is Numeric {
  return typeof value === 'number' || typeof value === 'bigint' || value instanceof WholeFloat;
}

export function isInteger(value: Value | undefined): boolean {
  return Number.isInteger(value) || typeof value === 'bigint';
}

export function isFloat(value: Value | undefined): boolean {
  return isNumeric(value) && !isInteger(value);
}

export function float(value: number): number | WholeFloat {
  return Number.isInteger(value) ? new WholeFloat(value) : value;
}

export function integer(value: bigint): number | bigint {
  const small = Number(value);
  return Number.isSafeInteger(small) ? small : value;
}

export function toDouble(value: Numeric): number {
  return value instanceof WholeFloat ? value.value : Number(value);
}

/** `digits` is an optional sign and decimal digits. */
export function parseInteger(digits: string): number | bigint {
  // Adding 0 turns -0 into 0.
  return digits.length < 16 ? Number(digits) + 0 : integer(BigInt(digits));
}

/** Ruby's `String#to_i`: the number that the text starts with, or 0. */
export function leadingInteger(text: string): number | bigint {
  const digits = /^\s*([+-]?\d+(?:_\d+)*)/.exec(text)?.[1];
  return digits === undefined ? 0 : parseInteger(digits.replaceAll('_', ''));
}

export function formatFloat(value: number): string {
  if (!Number.isFinite(value)) return String(value);
  if (value === 0) return Object.is(value, -0) ? '-0.0' : '0.0';
  const withPoint = (digits: string): string => (digits.includes('.') ? digits : `${digits}.0`);
  const magnitude = Math.abs(value);
  if (magnitude >= 1e-4 && magnitude < 1e16) return withPoint(String(value));
  const [digits = '', exponent = ''] = value.toExponential().split('e');
  return `${withPoint(digits)}e${exponent[0]}${exponent.slice(1).padStart(2, '0')}`;
}
