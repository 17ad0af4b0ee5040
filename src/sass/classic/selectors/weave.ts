// When `.x .y` extends `.a .b`, the ancestors `.x` and `.a` may stand in either order. This finds those orders.
import { Unsupported } from '../unsupported.js';
import { compoundCovers, covers, unify } from './relations.js';
import { isCompound, type Part, simplesOf, writeComplex } from './selector.js';

type Parts = readonly Part[];

/** Every way to take one option of each choice. The first choice varies fastest. */
export function combinations<Option>(choices: readonly (readonly Option[])[]): Option[][] {
  let ways: Option[][] = [[]];
  for (const options of choices) ways = options.flatMap((option) => ways.map((way) => [...way, option]));
  return ways;
}

/** Compounds that are tied by combinators move as one. */
function runsOf(parts: Parts): Parts[] {
  const runs: Part[][] = [];
  for (const [index, part] of parts.entries()) {
    const startsRun = index === 0 || (isCompound(part) && isCompound(parts[index - 1]));
    if (startsRun) runs.push([part]);
    else runs.at(-1)?.push(part);
  }
  return runs;
}

/** The one ancestor that can stand for both, if there is one. */
function sharedRun(first: Parts, second: Parts): Parts | undefined {
  const descendant = ['*'];
  if (covers([...first, descendant], [...second, descendant])) return second;
  if (covers([...second, descendant], [...first, descendant])) return first;
  const ids = simplesOf({ parts: first }).filter((simple) => simple.startsWith('#'));
  if (simplesOf({ parts: second }).some((simple) => ids.includes(simple)))
    throw new Unsupported('a shared id in @extend');
  return undefined;
}

function eitherOrder(first: Parts, second: Parts): Parts[] {
  const inOrder = [...first, ...second];
  return first.length > 0 && second.length > 0 ? [inOrder, [...second, ...first]] : [inOrder];
}

function interleave(first: readonly Parts[], second: readonly Parts[]): Parts[] {
  for (const [index, run] of first.entries()) {
    for (const [otherIndex, other] of second.entries()) {
      const shared = sharedRun(run, other);
      if (!shared) continue;
      const before = eitherOrder(first.slice(0, index).flat(), second.slice(0, otherIndex).flat());
      const after = interleave(first.slice(index + 1), second.slice(otherIndex + 1));
      return combinations([before, [shared], after]).map((way) => way.flat());
    }
  }
  return eitherOrder(first.flat(), second.flat());
}

/** What leads up to one element, from the two things that must lead up to it. Either may end in a combinator. */
export function weave(first: Parts, second: Parts): Parts[] {
  if (first.length === 0 || second.length === 0) return [[...first, ...second]];
  if (!isCompound(first[0]) || !isCompound(second[0])) throw new Unsupported('@extend with a leading combinator');
  const [link, otherLink] = [first.at(-1), second.at(-1)];
  if (isCompound(link) && isCompound(otherLink)) return interleave(runsOf(first), runsOf(second));

  const endIn = (ways: Parts[], end: Parts): Parts[] => ways.map((way) => [...way, ...end]);
  const [tied, otherTied] = [first.at(-2), second.at(-2)];
  if (link === otherLink && link !== '~' && isCompound(tied) && isCompound(otherTied)) {
    const both = unify(otherTied, tied);
    return both ? endIn(weave(first.slice(0, -2), second.slice(0, -2)), [both, ...first.slice(-1)]) : [];
  }

  // A sibling is closer to the element than a parent is, and a parent closer than an ancestor.
  const closeness = (part: Part | undefined): number => (isCompound(part) ? 0 : 1 + Number(part !== '>'));
  const isFirstCloser = closeness(link) > closeness(otherLink);
  const [closer, further] = isFirstCloser ? [first, second] : [second, first];
  const [neighbour, ancestor] = [closer.at(-2), further.at(-1)];
  if (closeness(link) === closeness(otherLink) || !isCompound(neighbour)) {
    throw new Unsupported(
      `@extend between ${writeComplex({ parts: first }, false)} and ${writeComplex({ parts: second }, false)}`,
    );
  }
  const isAncestorImplied = closer.at(-1) === '>' && isCompound(ancestor) && compoundCovers(ancestor, neighbour);
  const rest = isAncestorImplied ? further.slice(0, -1) : further;
  const ways = isFirstCloser ? weave(closer.slice(0, -2), rest) : weave(rest, closer.slice(0, -2));
  return endIn(ways, closer.slice(-2));
}
