// The values of SassScript.
import { Unsupported } from './unsupported.js';

export interface SassNumber {
  readonly kind: 'number';
  readonly value: number;
  readonly units: readonly string[];
  /** The units that it is divided by. */
  readonly perUnits: readonly string[];
  /** A literal such as `0.5` keeps its zero even in compressed output. */
  readonly keepsZero: boolean;
  /** The two literals of `12px/16px`, which is no division until something computes with it. */
  readonly slash?: readonly [SassNumber, SassNumber];
}

export type Hsl = readonly [hue: number, saturation: number, lightness: number];
export type Rgb = readonly [red: number, green: number, blue: number];

export interface SassColor {
  readonly kind: 'color';
  /** Not rounded, so that a chain of adjustments loses nothing. */
  readonly rgb: Rgb;
  readonly alpha: number;
  /** Present when the colour was made from it. A grey would otherwise forget its hue. */
  readonly hsl?: Hsl;
  /** How it was written. */
  readonly text?: string;
  /** A name that stands directly in a value stays a name even in compressed output. */
  readonly keepsText?: boolean;
}

export interface SassString {
  readonly kind: 'string';
  readonly text: string;
  readonly isQuoted: boolean;
  /** Whether it is the text of an addition that was left undone, as `1px + #{$a}` is. */
  readonly isSum?: boolean;
}

export type Separator = 'space' | 'comma';

export interface SassList {
  readonly kind: 'list';
  readonly items: readonly Value[];
  readonly separator: Separator;
  readonly isBracketed: boolean;
  /** Only the list in a `$rest...` parameter has these. */
  readonly keywords?: ReadonlyMap<string, Value>;
}

export type Entry = readonly [key: Value, value: Value];

export interface SassMap {
  readonly kind: 'map';
  readonly entries: readonly Entry[];
}

export type Value =
  | SassNumber
  | SassColor
  | SassString
  | SassList
  | SassMap
  | { readonly kind: 'bool'; readonly value: boolean }
  | { readonly kind: 'function'; readonly name: string }
  | { readonly kind: 'null' };

export const NULL: Value = { kind: 'null' };
export const TRUE: Value = { kind: 'bool', value: true };
export const FALSE: Value = { kind: 'bool', value: false };

const NO_UNITS: readonly string[] = [];

export function bool(value: boolean): Value {
  return value ? TRUE : FALSE;
}

export function number(value: number, unit?: string): SassNumber {
  return { kind: 'number', value, units: unit ? [unit] : NO_UNITS, perUnits: NO_UNITS, keepsZero: false };
}

export function withValue({ units, perUnits, keepsZero }: SassNumber, value: number): SassNumber {
  return { kind: 'number', value, units, perUnits, keepsZero };
}

export function string(text: string, isQuoted = false): SassString {
  return { kind: 'string', text, isQuoted };
}

export function list(items: readonly Value[], separator: Separator, isBracketed = false): SassList {
  return { kind: 'list', items, separator, isBracketed };
}

export function isTruthy(value: Value): boolean {
  return value !== FALSE && value !== NULL;
}

/** Any value is a list: a map is one of pairs, and a single value is one of itself. */
export function itemsOf(value: Value): readonly Value[] {
  if (value.kind === 'map') return value.entries.map((entry) => list(entry, 'space'));
  return value.kind === 'list' ? value.items : [value];
}

export function expectKind<Kind extends Value['kind']>(value: Value, kind: Kind): Extract<Value, { kind: Kind }> {
  if (value.kind !== kind) throw new Unsupported(`a ${value.kind} in place of a ${kind}`);
  return value as Extract<Value, { kind: Kind }>;
}

/** The value after it has gone through brackets or a function, which forget how it was written. */
export function computed(value: Value): Value {
  if (value.kind === 'number' && value.slash) return withValue(value, value.value);
  return value.kind === 'color' && value.keepsText ? { ...value, keepsText: false } : value;
}

/** The value as a variable gives it back. */
export function stored(value: Value): Value {
  if (value.kind !== 'number' || !value.keepsZero) return computed(value);
  return { ...withValue(value, value.value), keepsZero: false };
}
