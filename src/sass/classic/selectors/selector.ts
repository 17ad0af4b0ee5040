// Selectors, to and from text.
import { NAME_CHARACTER } from '../syntax/scanner.js';
import { Unsupported } from '../unsupported.js';

/** Simple selectors that touch, such as `['a', '.b', ':hover']`. */
export type Compound = readonly string[];
/** A string is a combinator: `>`, `+` or `~`. The descendant combinator is left unsaid. */
export type Part = Compound | string;

export interface Complex {
  readonly parts: readonly Part[];
  /** Whether it was written on a new line, which the roomier styles keep. */
  readonly startsLine: boolean;
}

export type SelectorList = readonly Complex[];

const STRING = String.raw`"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'`;
const SIMPLE = new RegExp(
  [
    `(?:[.#%]|::?)${NAME_CHARACTER}+`,
    `&${NAME_CHARACTER}*`,
    // An element, after its namespace if it has one.
    String.raw`(?:(?:\*|${NAME_CHARACTER}*)\|)?(?:\*|${NAME_CHARACTER}+)`,
    String.raw`\[(?:${STRING}|[^\]"'])*\]`,
  ].join('|'),
  'y',
);
const ATTRIBUTE = new RegExp(
  String.raw`^\[\s*([^\s=]+?)\s*(?:([~|^$*]?=)\s*(${STRING}|${NAME_CHARACTER}+)\s*(\w)?)?\s*\]$`,
);
const BRACKET_OR_STRING = new RegExp(`[()]|${STRING}`, 'g');
const SPACE = /\s*/y;
const HOLDS_SELECTORS = /^(::?(?:-\w+-)?(?:not|matches|current|any|has|host|host-context|slotted))\(([\s\S]*)\)$/;

export function isCompound(part: Part | undefined): part is Compound {
  return typeof part === 'object';
}

export function simplesOf({ parts }: Pick<Complex, 'parts'>): string[] {
  return parts.filter(isCompound).flat();
}

/** A selector with a `%placeholder` is there only to be extended. */
export function isShown({ parts }: Complex): boolean {
  return !parts.some((part) => isCompound(part) && part.some((simple) => simple.startsWith('%')));
}

/** With those inside `:not()` and its kind. */
export function allSimplesOf(complex: Complex): string[] {
  return simplesOf(complex).flatMap((simple) => [simple, ...(selectorsInside(simple)?.flatMap(allSimplesOf) ?? [])]);
}

/** The selectors inside `:not()` and its kind. */
export function selectorsInside(simple: string): SelectorList | undefined {
  const inside = simple.endsWith(')') ? HOLDS_SELECTORS.exec(simple)?.[2] : undefined;
  return inside === undefined ? undefined : parseSelectors(inside);
}

export function withSelectorsInside(simple: string, inside: SelectorList, isCompressed = false): string {
  const written = inside.map((complex) => writeComplex(complex, isCompressed));
  return `${simple.slice(0, simple.indexOf('('))}(${written.join(isCompressed ? ',' : ', ')})`;
}

function endOfBrackets(text: string, start: number): number {
  let depth = 0;
  BRACKET_OR_STRING.lastIndex = start;
  for (let found = BRACKET_OR_STRING.exec(text); found; found = BRACKET_OR_STRING.exec(text)) {
    depth += Number(found[0] === '(') - Number(found[0] === ')');
    if (depth === 0) return BRACKET_OR_STRING.lastIndex;
  }
  throw new Unsupported(`the selector ${text}`);
}

function endOfSimple(text: string, start: number): number {
  SIMPLE.lastIndex = start;
  if (!SIMPLE.test(text)) throw new Unsupported(`the selector ${text}`);
  const end = SIMPLE.lastIndex;
  return text[start] === ':' && text[end] === '(' ? endOfBrackets(text, end) : end;
}

function normalised(simple: string): string {
  if (simple.startsWith('[')) {
    const [, name, operator = '', value = '', flag] = ATTRIBUTE.exec(simple) ?? [];
    if (name === undefined) throw new Unsupported(`the selector ${simple}`);
    return `[${name}${operator}${value}${flag ? ` ${flag}` : ''}]`;
  }
  if (!simple.endsWith(')')) return simple;
  if (simple.startsWith(':nth-')) return simple.replace(/\s+/g, ' ').replace('( ', '(').replace(' )', ')');
  const inside = selectorsInside(simple);
  if (inside ? !inside.every(isShown) : simple.includes('&')) throw new Unsupported(`the selector ${simple}`);
  return inside ? withSelectorsInside(simple, inside) : simple;
}

export function parseSelectors(text: string): SelectorList {
  const list: Complex[] = [];
  let parts: (string[] | string)[] = [];
  let startsLine = false;
  for (let offset = 0; ; ) {
    SPACE.lastIndex = offset;
    const space = SPACE.exec(text)?.[0] ?? '';
    offset += space.length;
    const next = text.charAt(offset);
    if (parts.length === 0 && list.length > 0) startsLine ||= space.includes('\n');

    if (next === ',' || next === '') {
      if (parts.length > 0) list.push({ parts, startsLine });
      if (list.length === 0) throw new Unsupported('an empty selector');
      if (next === '') return list;
      [parts, startsLine] = [[], space.includes('\n')];
      offset++;
    } else if ('>+~'.includes(next)) {
      parts.push(next);
      offset++;
    } else {
      const end = endOfSimple(text, offset);
      const simple = normalised(text.slice(offset, end));
      const last = parts.at(-1);
      if (space || typeof last !== 'object') parts.push([simple]);
      else if (next === '&') throw new Unsupported(`the selector ${text}`);
      else last.push(simple);
      offset = end;
    }
  }
}

export function writeComplex({ parts }: Pick<Complex, 'parts'>, isCompressed: boolean): string {
  let text = '';
  let gap = '';
  for (const part of parts) {
    if (isCompound(part)) text += gap + (isCompressed ? part.map(compressed) : part).join('');
    else text = isCompressed ? text + part : text.trimEnd() + gap + part;
    gap = isCompressed && !isCompound(part) ? '' : ' ';
  }
  return text;
}

function compressed(simple: string): string {
  const inside = simple.includes(' ') ? selectorsInside(simple) : undefined;
  return inside ? withSelectorsInside(simple, inside, true) : simple;
}
