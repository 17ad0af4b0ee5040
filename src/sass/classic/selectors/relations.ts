// How selectors relate: whether one covers another, and what matches both.
import { Unsupported } from '../unsupported.js';
import { type Compound, isCompound, type Part, simplesOf } from './selector.js';

type Parts = readonly Part[];

const ELEMENT_WEIGHT = 1;
const CLASS_WEIGHT = 1000;
const ID_WEIGHT = 1000_000;

function isPseudoElement(simple: string): boolean {
  return /^(?:::|:(?:before|after|first-line|first-letter)$)/.test(simple);
}

function isElement(simple: string): boolean {
  return !/^[.#%:[]/.test(simple);
}

export function specificityOf(parts: Parts): number {
  const weightOf = (simple: string): number => {
    if (simple.startsWith('#')) return ID_WEIGHT;
    if (simple === '*') return 0;
    return isElement(simple) || isPseudoElement(simple) ? ELEMENT_WEIGHT : CLASS_WEIGHT;
  };
  return simplesOf({ parts }).reduce((sum, simple) => sum + weightOf(simple), 0);
}

export function compoundCovers(general: Compound, specific: Compound): boolean {
  const hasOwnPseudoElement = specific.some((simple) => isPseudoElement(simple) && !general.includes(simple));
  return !hasOwnPseudoElement && general.every((simple) => specific.includes(simple));
}

/** Whether `general` matches every element that `specific` does. In doubt, the answer is no. */
export function covers(general: Parts, specific: Parts): boolean {
  const [subject, specificSubject] = [general.at(-1), specific.at(-1)];
  if (!isCompound(subject) || !isCompound(specificSubject) || !compoundCovers(subject, specificSubject)) return false;
  if (general.length === 1) return true;

  const [link, specificLink] = [general.at(-2), specific.at(-2)];
  if (!isCompound(link)) {
    const isImplied = link === specificLink || (link === '~' && specificLink === '+');
    return isImplied && covers(general.slice(0, -2), specific.slice(0, -2));
  }
  // Any ancestor will do, and an ancestor is what stands before a space or a `>`.
  return specific.some((_, index) => {
    const after = specific[index + 1];
    return (isCompound(after) || after === '>') && covers(general.slice(0, -1), specific.slice(0, index + 1));
  });
}

/** The selector for what both match, or undefined if nothing can. */
export function unify(base: Compound, added: Compound): Compound | undefined {
  if ([...base, ...added].some((simple) => isElement(simple) && simple.includes('|'))) {
    throw new Unsupported('@extend with a namespace');
  }
  const unified = [...base];
  for (const simple of added) {
    if (unified.includes(simple) || simple === '*') continue;
    if (unified[0] === '*') unified.shift();
    const kinds = [isElement, isPseudoElement, (other: string): boolean => other.startsWith('#')];
    if (kinds.some((isOfKind) => isOfKind(simple) && unified.some(isOfKind))) return undefined;

    // The element comes first, and the pseudo-classes and the pseudo-element last.
    const mustFollow = simple.startsWith(':') ? isPseudoElement : (other: string): boolean => other.startsWith(':');
    const at = isElement(simple) ? 0 : unified.findIndex(mustFollow);
    unified.splice(at < 0 ? unified.length : at, 0, simple);
  }
  return unified;
}
