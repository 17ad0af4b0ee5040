// Converting between units, and cancelling them.
import { Unsupported } from './unsupported.js';
import type { SassNumber } from './values.js';

/** Units that convert to one another, each with its size. */
const FAMILIES: readonly ReadonlyMap<string, number>[] = [
  { px: 1, in: 96, cm: 96 / 2.54, mm: 96 / 25.4, pt: 96 / 72, pc: 16 },
  { deg: 1, grad: 0.9, rad: 180 / Math.PI, turn: 360 },
  { ms: 1, s: 1000 },
  { Hz: 1, kHz: 1000 },
  { dpi: 1, dpcm: 2.54, dppx: 96 },
].map((sizes) => new Map(Object.entries(sizes)));

function ratio(from: string, to: string): number | undefined {
  if (from === to) return 1;
  const family = FAMILIES.find((sizes) => sizes.has(from) && sizes.has(to));
  return family && (family.get(from) ?? 1) / (family.get(to) ?? 1);
}

interface Pairing {
  factor: number;
  unpairedFrom: string[];
  unpairedTo: string[];
}

function pairOff(from: readonly string[], to: readonly string[]): Pairing {
  const pairing: Pairing = { factor: 1, unpairedFrom: [], unpairedTo: [...to] };
  for (const unit of from) {
    // A unit that is on both sides waits for its twin.
    const fits = (other: string): boolean =>
      ratio(unit, other) !== undefined && (other === unit || !from.includes(other));
    const at = pairing.unpairedTo.findIndex(fits);
    if (at < 0) pairing.unpairedFrom.push(unit);
    else pairing.factor *= ratio(unit, pairing.unpairedTo.splice(at, 1)[0] ?? unit) ?? 1;
  }
  return pairing;
}

export function isUnitless({ units, perUnits }: SassNumber): boolean {
  return units.length + perUnits.length === 0;
}

/** A number's value in another's units, or undefined if they do not convert. A plain number fits any unit. */
export function tryConvert(from: SassNumber, to: SassNumber): number | undefined {
  if (isUnitless(from) || isUnitless(to)) return from.value;
  const above = pairOff(from.units, to.units);
  const below = pairOff(from.perUnits, to.perUnits);
  const isWhole = [above, below].every(({ unpairedFrom, unpairedTo }) => unpairedFrom.length + unpairedTo.length === 0);
  return isWhole ? (from.value * above.factor) / below.factor : undefined;
}

export function convert(from: SassNumber, to: SassNumber): number {
  const value = tryConvert(from, to);
  if (value === undefined) throw new Unsupported('incompatible units');
  return value;
}

export function cancelUnits(number: SassNumber): SassNumber {
  if (number.perUnits.length === 0) return number;
  const { factor, unpairedFrom, unpairedTo } = pairOff(number.units, number.perUnits);
  return { ...number, value: number.value * factor, units: unpairedFrom, perUnits: unpairedTo };
}

export function unitText({ units, perUnits }: SassNumber): string {
  const above = units.toSorted().join('*');
  return perUnits.length > 0 ? `${above}/${perUnits.toSorted().join('*')}` : above;
}
