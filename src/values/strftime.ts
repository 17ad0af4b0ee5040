import type { Time } from './time.js';

export const MONTH_NAMES: readonly string[] =
  'January February March April May June July August September October November December'.split(' ');
const DAY_NAMES: readonly string[] = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');
const DAY = 86_400_000;
const MAX_WIDTH = 1024;

function dayOfYear(clock: Date): number {
  const newYear = new Date(0).setUTCFullYear(clock.getUTCFullYear(), 0, 1);
  return Math.floor((clock.getTime() - newYear) / DAY) + 1;
}

function daysSinceMonday(clock: Date): number {
  return (clock.getUTCDay() + 6) % 7;
}

/** An ISO week belongs to the year that holds its Thursday. */
function thursdayOf(clock: Date): Date {
  return new Date(clock.getTime() + (3 - daysSinceMonday(clock)) * DAY);
}

type NumberField = [read: (clock: Date, time: Time) => number, width: number, padding?: ' '];

const NUMBERS: Readonly<Record<string, NumberField>> = {
  Y: [(clock) => clock.getUTCFullYear(), 4],
  C: [(clock) => Math.floor(clock.getUTCFullYear() / 100), 2],
  y: [(clock) => clock.getUTCFullYear() % 100, 2],
  m: [(clock) => clock.getUTCMonth() + 1, 2],
  d: [(clock) => clock.getUTCDate(), 2],
  e: [(clock) => clock.getUTCDate(), 2, ' '],
  j: [dayOfYear, 3],
  H: [(clock) => clock.getUTCHours(), 2],
  k: [(clock) => clock.getUTCHours(), 2, ' '],
  I: [(clock) => clock.getUTCHours() % 12 || 12, 2],
  l: [(clock) => clock.getUTCHours() % 12 || 12, 2, ' '],
  M: [(clock) => clock.getUTCMinutes(), 2],
  S: [(clock) => clock.getUTCSeconds(), 2],
  s: [(_, time) => time.seconds, 1],
  u: [(clock) => clock.getUTCDay() || 7, 1],
  w: [(clock) => clock.getUTCDay(), 1],
  G: [(clock) => thursdayOf(clock).getUTCFullYear(), 4],
  g: [(clock) => thursdayOf(clock).getUTCFullYear() % 100, 2],
  V: [(clock) => Math.ceil(dayOfYear(thursdayOf(clock)) / 7), 2],
  U: [(clock) => Math.floor((dayOfYear(clock) + 6 - clock.getUTCDay()) / 7), 2],
  W: [(clock) => Math.floor((dayOfYear(clock) + 6 - daysSinceMonday(clock)) / 7), 2],
};

const WORDS: Readonly<Record<string, (clock: Date, time: Time) => string | undefined>> = {
  B: (clock) => MONTH_NAMES[clock.getUTCMonth()],
  b: (clock) => MONTH_NAMES[clock.getUTCMonth()]?.slice(0, 3),
  h: (clock) => MONTH_NAMES[clock.getUTCMonth()]?.slice(0, 3),
  A: (clock) => DAY_NAMES[clock.getUTCDay()],
  a: (clock) => DAY_NAMES[clock.getUTCDay()]?.slice(0, 3),
  p: (clock) => (clock.getUTCHours() < 12 ? 'AM' : 'PM'),
  P: (clock) => (clock.getUTCHours() < 12 ? 'am' : 'pm'),
  Z: (_, time) => time.zone.abbreviationAt(time.seconds) ?? formatOffset(time.offset, 3).replace(':', ''),
  n: () => '\n',
  t: () => '\t',
  '%': () => '%',
};

const SHORTHANDS: Readonly<Record<string, string>> = {
  c: '%a %b %e %H:%M:%S %Y',
  D: '%m/%d/%y',
  x: '%m/%d/%y',
  F: '%Y-%m-%d',
  T: '%H:%M:%S',
  X: '%H:%M:%S',
  R: '%H:%M',
  r: '%I:%M:%S %p',
  v: '%e-%^b-%Y',
};

/** No colons gives +hhmm, one +hh:mm, two +hh:mm:ss, and three only as much as is needed. */
function formatOffset(offset: number, colons: number): string {
  const size = Math.abs(offset);
  const parts = [size / 3600, (size / 60) % 60, size % 60].map((part) => String(Math.floor(part)).padStart(2, '0'));
  if (colons < 2) parts.pop();
  while (colons === 3 && parts.length > 1 && parts.at(-1) === '00') parts.pop();
  return (offset < 0 ? '-' : '+') + parts.join(colons ? ':' : '');
}

function pad(text: string, flags: string, width: number, usualPadding: string): string {
  if (flags.includes('-')) return text;
  const chosen = flags.replace(/[^0_]/g, '').at(-1)?.replace('_', ' ');
  return text.padStart(width, chosen ?? usualPadding);
}

function changeCase(word: string, flags: string): string {
  if (flags.includes('#')) return word === word.toUpperCase() ? word.toLowerCase() : word.toUpperCase();
  return flags.includes('^') ? word.toUpperCase() : word;
}

const DIRECTIVE = /%([-0^#_]*)(\d*)(:{1,3}(?=z))?(?:E(?=[cCxXyY])|O(?=[deHkIlmMSuUVwWy]))?([A-Za-z%])/g;

/** Ruby's `Time#strftime`. An unknown directive stays as it is written. */
export function strftime(time: Time, format: string): string {
  const clock = time.wallClock();
  return format.replace(DIRECTIVE, (written, flags: string, digits: string, colons = '', letter: string) => {
    const width = digits ? Math.min(Number(digits), MAX_WIDTH) : undefined;
    const number = NUMBERS[letter];
    if (number) return pad(String(number[0](clock, time)), flags, width ?? number[1], number[2] ?? '0');
    if (letter === 'z') return formatOffset(time.offset, colons.length);
    if (letter === 'L' || letter === 'N') {
      const places = width ?? (letter === 'L' ? 3 : 9);
      return String(time.nanoseconds).padStart(9, '0').padEnd(places, '0').slice(0, places);
    }
    const shorthand = SHORTHANDS[letter];
    const word = shorthand ? strftime(time, shorthand) : WORDS[letter]?.(clock, time);
    return word === undefined ? written : pad(changeCase(word, flags), flags, width ?? 0, ' ');
  });
}
