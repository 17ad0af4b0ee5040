import { createRequire } from 'node:module';
import type * as Toml from 'smol-toml';
import { ProblemError, type SourceText } from '../problems/index.js';
import { float, type Hash, integer, type Value, type Zone } from '../values/index.js';
import { readPlainScalar } from './yaml-scalars.js';

function toValue(item: unknown, zone: Zone): Value {
  if (typeof item === 'bigint') return integer(item);
  if (typeof item === 'number') return float(item);
  if (typeof item === 'string' || typeof item === 'boolean') return item;
  if (Array.isArray(item)) return item.map((element) => toValue(element, zone));
  // The parser's dates print as they were written, with or without a time and an offset.
  if (item instanceof Date) return readPlainScalar(item.toISOString(), zone) ?? item.toISOString();
  return new Map(Object.entries(item as object).map(([key, element]) => [key, toValue(element, zone)]));
}

export function parseToml({ text, file }: SourceText, zone: Zone): Hash {
  const { parse, TomlError } = createRequire(import.meta.url)('smol-toml') as typeof Toml;
  try {
    return toValue(parse(text, { integersAsBigInt: true }), zone) as Hash;
  } catch (thrown) {
    if (!(thrown instanceof TomlError)) throw thrown;
    const { line, column } = thrown;
    const message = `invalid TOML: ${thrown.message.split('\n')[0]?.replace('Invalid TOML document: ', '')}`;
    throw new ProblemError({ message, file, line, column, code: text.split('\n')[line - 1] });
  }
}
