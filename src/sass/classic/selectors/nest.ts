// What a selector means inside another rule.
import { Unsupported } from '../unsupported.js';
import {
  type Complex,
  type Compound,
  isCompound,
  type Part,
  type SelectorList,
  selectorsInside,
  withSelectorsInside,
  writeComplex,
} from './selector.js';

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
