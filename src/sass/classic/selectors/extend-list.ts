// Applying extensions to one list of selectors.
import { Unsupported } from '../unsupported.js';
import { covers, specificityOf, unify } from './relations.js';
import {
  allSimplesOf,
  type Complex,
  type Compound,
  isCompound,
  isShown,
  type Part,
  type SelectorList,
  selectorsInside,
  simplesOf,
  withSelectorsInside,
  writeComplex,
} from './selector.js';
import { combinations, weave } from './weave.js';

/** Sass stops looking for redundant selectors in a longer list. */
const LONGEST_TRIMMED = 100;

export interface Extending {
  /** The selectors that extend a simple selector. */
  extendersOf(simple: string): readonly Complex[];
  /** The selectors that the author wrote, which are kept even when they are redundant. */
  readonly written: Set<Complex>;
  /** For each simple selector, the specificity of the first extender that had it. */
  readonly specificities: ReadonlyMap<string, number>;
}

/** Drops each selector that another one covers, unless that would lower its specificity. */
function trim(list: SelectorList, { written, specificities }: Extending): SelectorList {
  if (list.length > LONGEST_TRIMMED) return list;
  const texts = list.map((complex) => writeComplex(complex, false));
  const kept = new Set(list);
  for (const [index, complex] of [...list.entries()].reverse()) {
    const needed = Math.max(0, ...simplesOf(complex).map((simple) => specificities.get(simple) ?? 0));
    const makesRedundant = (other: Complex, otherIndex: number): boolean => {
      if (other === complex || !kept.has(other)) return false;
      if (written.has(complex)) return otherIndex < index && written.has(other) && texts[otherIndex] === texts[index];
      return covers(other.parts, complex.parts) && specificityOf(other.parts) >= needed;
    };
    if (list.some(makesRedundant)) kept.delete(complex);
  }
  return [...kept];
}

/** The selectors for an element that matches `own` and each of `extenders`. */
function merge(own: Compound, extenders: readonly Complex[]): Complex[] {
  let subject: Compound | undefined = own.length > 0 ? own : undefined;
  let ancestors: (readonly Part[])[] = [[]];
  for (const { parts } of extenders) {
    const last = parts.at(-1);
    if (!isCompound(last)) throw new Unsupported('@extend in a selector that ends in a combinator');
    subject = subject ? unify(subject, last) : last;
    if (!subject) return [];
    ancestors = ancestors.flatMap((before) => weave(before, parts.slice(0, -1)));
  }
  const startsLine = extenders.some((extender) => extender.startsLine);
  return ancestors.map((before) => ({ parts: [...before, subject ?? own], startsLine }));
}

/** The compound itself comes first. */
function extendPart(part: Part, extending: Extending): SelectorList {
  const itself: Complex = { parts: [part], startsLine: false };
  if (!isCompound(part)) return [itself];
  const choices = part.map((simple): (string | Complex)[] => [simple, ...extending.extendersOf(simple)]);
  const merged = combinations(choices)
    .slice(1)
    .flatMap((way) => {
      const own = way.filter((chosen) => typeof chosen === 'string');
      return merge(
        own,
        way.filter((chosen) => typeof chosen !== 'string'),
      );
    });
  return [itself, ...merged];
}

/** `:not(.a)` comes to leave out what extends `.a` as well. */
function extendInside(simple: string, extending: Extending): string[] {
  const inside = selectorsInside(simple);
  const extended = inside && extendList(inside, extending);
  if (!extended || extended === inside) return [simple];
  const isSimple = simple.startsWith(':not(') && inside.length === 1 && inside[0]?.parts.length === 1;
  const isPlain = (complex: Complex): boolean => isShown(complex) && !simplesOf(complex).some(selectorsInside);
  if (!isSimple || !extended.every(isPlain)) throw new Unsupported(`@extend into ${simple}`);
  return extended.filter(({ parts }) => parts.length === 1).map((complex) => withSelectorsInside(simple, [complex]));
}

function extendComplex(original: Complex, extending: Extending): SelectorList {
  const withInsides = (part: Part): Part =>
    isCompound(part) ? [...new Set(part.flatMap((simple) => extendInside(simple, extending)))] : part;
  const complex = { ...original, parts: original.parts.map(withInsides) };
  if (extending.written.has(original)) extending.written.add(complex);

  const choices = complex.parts.map((part) => extendPart(part, extending));
  const added = combinations(choices)
    .slice(1)
    .flatMap((way) => {
      let woven: (readonly Part[])[] = [[]];
      for (const { parts } of way) {
        const withAncestors = woven.flatMap((before) => weave(before, parts.slice(0, -1)));
        woven = withAncestors.map((before) => [...before, ...parts.slice(-1)]);
      }
      const startsLine = complex.startsLine || way.some((chosen) => chosen.startsLine);
      return woven.map((parts) => ({ parts, startsLine }));
    });
  return [complex, ...added];
}

export function extendList(list: SelectorList, extending: Extending): SelectorList {
  const isAffected = (complex: Complex): boolean =>
    allSimplesOf(complex).some((simple) => extending.extendersOf(simple).length > 0);
  if (!list.some(isAffected)) return list;
  return trim(
    list.flatMap((complex) => (isAffected(complex) ? extendComplex(complex, extending) : complex)),
    extending,
  );
}
