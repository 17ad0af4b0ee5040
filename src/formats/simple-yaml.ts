// Most front matter is a few `key: value` lines, and a YAML parser's set-up costs more than reading them.
// Anything that is not plainly that is left to the parser.
import type { Hash, Value, Zone } from '../values/index.js';
import { readPlainScalar } from './yaml-scalars.js';

const PAIR = /^([A-Za-z_][\w-]*):(?: +(.*[^ ]))? *$/;
/** Printable, and with nothing that could start a comment, a nested mapping or any other construct. */
const PLAIN = /^[\p{L}\p{N}/](?:[^\p{C}\p{Z}:#]|:(?=\S)| (?!#))*$/u;
const QUOTED = /^"([^\p{C}"\\]*)"$|^'([^\p{C}']*)'$/u;
const LIST = /^\[([^[\]{}:"']*)\]$/;

function readScalar(text: string, zone: Zone): Value | undefined {
  if (!PLAIN.test(text)) return undefined;
  const value = readPlainScalar(text, zone);
  return value === undefined ? text : value;
}

function readValue(text: string, zone: Zone): Value | undefined {
  const quoted = QUOTED.exec(text);
  if (quoted) return quoted[1] ?? quoted[2];
  const list = LIST.exec(text)?.[1];
  if (list === undefined) return readScalar(text, zone);
  const items = list.split(',').map((item) => readScalar(item.replace(/^ +| +$/g, ''), zone));
  return items.every((item) => item !== undefined) ? items : undefined;
}

/** Undefined unless every line is a key with a one-line value. */
export function parseSimpleYaml(text: string, zone: Zone): Hash | undefined {
  const hash: Hash = new Map();
  for (const line of text.split('\n')) {
    if (line === '') continue;
    const [, key, written] = PAIR.exec(line) ?? [];
    if (key === undefined || readPlainScalar(key, zone) !== undefined) return undefined;
    const value = written === undefined ? null : readValue(written, zone);
    if (value === undefined) return undefined;
    hash.set(key, value);
  }
  return hash.size > 0 ? hash : undefined;
}
