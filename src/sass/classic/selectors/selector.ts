// Selectors: reading them, nesting one in another, and writing them.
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
  String.raw`[.#%]${NAME_CHARACTER}+|::?${NAME_CHARACTER}+|&${NAME_CHARACTER}*|(?:(?:\*|${NAME_CHARACTER}*)\|)?(?:\*|${NAME_CHARACTER}+)|\[(?:${STRING}|[^\]"'])*\]`,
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
      SIMPLE.lastIndex = offset;
      if (!SIMPLE.test(text)) throw new Unsupported(`the selector ${text}`);
      const end =
        next === ':' && text[SIMPLE.lastIndex] === '(' ? endOfBrackets(text, SIMPLE.lastIndex) : SIMPLE.lastIndex;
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

function mentionsParent(simple: string): boolean {
  return simple.includes('&') && (simple.startsWith('&') || selectorsInside(simple) !== undefined);
}

/** `&-suffix.more` for one of the parents. */
function joinToParent(parent: Complex, [reference = '&', ...rest]: Compound): Part[] {
  const last = parent.parts.at(-1);
  if (reference === '&' && rest.length === 0) return [...parent.parts];
  if (!isCompound(last) || (reference !== '&' && /[\])*]$/.test(last.join('')))) {
    throw new Unsupported(`${reference} after ${writeComplex(parent, false)}`);
  }
  return [...parent.parts.slice(0, -1), [...last.slice(0, -1), last.at(-1) + reference.slice(1), ...rest]];
}

function replaceParent({ parts }: Complex, parents: SelectorList): Complex[] {
  const resolveInside = (simple: string): string => {
    const inside = mentionsParent(simple) ? selectorsInside(simple) : undefined;
    return inside ? withSelectorsInside(simple, nest(inside, parents, false)) : simple;
  };
  let results: Complex[] = [{ parts: [], startsLine: false }];
  for (const written of parts) {
    const part = isCompound(written) ? written.map(resolveInside) : written;
    const isReference = isCompound(part) && part[0]?.startsWith('&');
    results = results.flatMap((result) => {
      if (!isReference) return { ...result, parts: [...result.parts, part] };
      return parents.map((parent) => ({
        parts: [...result.parts, ...joinToParent(parent, part)],
        startsLine: result.startsLine || parent.startsLine,
      }));
    });
  }
  return results;
}

/** Puts `parents` in place of each `&`. If `isImplied`, a selector with no `&` is a descendant of them. */
export function nest(children: SelectorList, parents: SelectorList | undefined, isImplied: boolean): SelectorList {
  const resolved = children.map((child): SelectorList => {
    const hasReference = child.parts.some((part) => isCompound(part) && part.some(mentionsParent));
    if (hasReference && !parents) throw new Unsupported('& outside a rule');
    if (hasReference && parents) return replaceParent(child, parents);
    if (!parents || !isImplied) return [child];
    return parents.map((parent) => ({
      parts: [...parent.parts, ...child.parts],
      startsLine: parent.startsLine || child.startsLine,
    }));
  });
  // All the children of the first parent come before those of the second.
  const ordered: Complex[] = [];
  for (let index = 0; resolved.some((results) => index < results.length); index++) {
    for (const results of resolved) ordered.push(...results.slice(index, index + 1));
  }
  return ordered;
}
