import type { Filter } from '../liquid/public.js';

/** Undefined for anything that is not a number, which the filters then hand back as it is. */
function numberIn(input: unknown): number | undefined {
  const isNumeric = typeof input === 'number' || typeof input === 'bigint';
  const number = isNumeric || (typeof input === 'string' && input.trim()) ? Number(input) : Number.NaN;
  return Number.isFinite(number) ? number : undefined;
}

function withPlaces(number: number, places: unknown, delimiter: unknown, separator: unknown): string {
  const digits = Number(places);
  if (!(digits >= 0 && digits <= 20)) throw new Error(`the number of decimals must be from 0 to 20, not ${places}`);
  const options = { minimumFractionDigits: digits, maximumFractionDigits: digits };
  return number.toLocaleString('en-US', options).replace(/[,.]/g, (mark) => `${mark === ',' ? delimiter : separator}`);
}

function toCurrency(input: unknown, unit: unknown, places: unknown, delimiter: unknown, separator: unknown): unknown {
  const number = numberIn(input);
  if (number === undefined) return input;
  const amount = withPlaces(Math.abs(number), places, delimiter, separator);
  return `${number < 0 && /[1-9]/.test(amount) ? '-' : ''}${unit}${amount}`;
}

/** From 0 up to 1, evenly spread. */
function fractionFrom(text: string): number {
  let state = 0x811c9dc5;
  for (const character of `${text}..`) {
    state = Math.imul(state ^ (character.codePointAt(0) ?? 0), 0x85ebca6b);
    state ^= state >>> 15;
  }
  return (state >>> 0) / 2 ** 32;
}

export function numberFilters(defaultLocale: string, defaultCurrency: string): Record<string, Filter> {
  return {
    money(input, currency, locale) {
      const options = { style: 'currency', currency: String(currency ?? defaultCurrency) } as const;
      return numberIn(input)?.toLocaleString(String(locale ?? defaultLocale), options) ?? input;
    },
    precision: (input, places) => toCurrency(input, '', places ?? 2, '', '.'),
    to_currency: (input, unit, places, delimiter, separator) =>
      toCurrency(input, unit ?? '$', places ?? 2, delimiter ?? ',', separator ?? '.'),
    to_currency_without_cents: (input, unit, delimiter) => toCurrency(input, unit ?? '$', 0, delimiter ?? ',', '.'),
    /** The same input always gives the same number, so a page does not change from build to build. */
    random_number(input, least, most, places) {
      const scale = 10 ** (numberIn(places) ?? 0);
      const low = Math.ceil((numberIn(least) ?? 0) * scale);
      const high = Math.floor((numberIn(most) ?? 100) * scale);
      return (low + Math.floor(fractionFrom(String(input)) * (high - low + 1))) / scale;
    },
  };
}
