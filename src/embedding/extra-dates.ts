import { toDate } from '../liquid/index.js';
import type { Filter } from '../liquid/public.js';
import { fromJavaScript, strftime, Time, toJavaScript, Zone } from '../values/index.js';

const DAY = 86_400;
/** Largest first. */
const SECONDS_IN = { year: 365 * DAY, month: 30 * DAY, week: 7 * DAY, day: DAY, hour: 3600, minute: 60, second: 1 };
type Unit = keyof typeof SECONDS_IN;

const RELATIVE = /^(?:now|today)((?:\s*[-+]\s*\d{1,6}\s*(?:year|month|week|day|hour|minute|second)s?)+)$/;
const STEP = /([-+])\s*(\d+)\s*(year|month|week|day|hour|minute|second)/g;
const STYLES = ['full', 'long', 'medium', 'short'] as const;

/** Days and longer units follow the calendar, so a month after 31 January is the end of February. */
function shift(time: Time, amount: number, unit: Unit): Time {
  if (SECONDS_IN[unit] < DAY) return new Time(time.seconds + amount * SECONDS_IN[unit], time.zone, time.nanoseconds);
  const clock = time.wallClock();
  const day = clock.getUTCDate();
  if (unit === 'day' || unit === 'week') {
    clock.setUTCDate(day + amount * (SECONDS_IN[unit] / DAY));
  } else {
    clock.setUTCMonth(clock.getUTCMonth() + amount * (unit === 'year' ? 12 : 1) + 1, 0);
    clock.setUTCDate(Math.min(day, clock.getUTCDate()));
  }
  return new Time(time.zone.instantOf(clock.getTime() / 1000), time.zone, time.nanoseconds);
}

function format(time: Time, pattern: string): string {
  const extended = pattern.replace(/%([%fQ+])/g, (written, letter: string) => {
    if (letter === 'Q') return String(time.milliseconds);
    return { f: '%6N', '+': '%a %b %e %H:%M:%S %Z %Y' }[letter] ?? written;
  });
  return strftime(time, extended);
}

export function dateFilters(locale: string, timeZone: string | undefined, now: () => Date): Record<string, Filter> {
  const zone = timeZone === undefined ? Zone.system : Zone.named(timeZone);
  if (!zone) throw new TypeError(`there is no time zone named '${timeZone}'`);
  const clock = { zone, options: { now: (): number => now().getTime() } };

  const timeOf = (input: unknown): Time | undefined => {
    const steps = typeof input === 'string' ? RELATIVE.exec(input.trim().toLowerCase())?.[1] : undefined;
    let time = toDate(steps ? 'now' : fromJavaScript(input, zone), clock);
    for (const [, sign, amount, unit] of steps?.matchAll(STEP) ?? []) {
      time &&= shift(time, Number(`${sign}${amount}`), unit as Unit);
    }
    return time;
  };
  /** What is no date is handed back as it is, as Liquid's `date` does. */
  const onDate =
    (apply: (time: Time, ...args: unknown[]) => unknown): Filter =>
    (input, ...args) => {
      const time = timeOf(input);
      return (time && apply(time, ...args)) ?? input;
    };

  return {
    date: onDate((time, pattern) => (pattern ? format(time, String(pattern)) : undefined)),
    plus_days: onDate((time, days) => toJavaScript(shift(time, Math.trunc(Number(days)) || 0, 'day'))),
    localize: onDate((time, style, language) => {
      const dateStyle = STYLES.find((name) => name === (style ?? 'long'));
      if (!dateStyle) throw new Error(`localize takes one of ${STYLES.join(', ')}, not '${style}'`);
      return time.wallClock().toLocaleDateString(String(language ?? locale), { dateStyle, timeZone: 'UTC' });
    }),
    timeago: onDate((time, from) => {
      const seconds = time.seconds - (timeOf(from ?? 'now')?.seconds ?? time.seconds);
      const unit =
        (Object.keys(SECONDS_IN) as Unit[]).find((name) => Math.abs(seconds) >= SECONDS_IN[name]) ?? 'second';
      return new Intl.RelativeTimeFormat(locale, { numeric: 'auto' }).format(
        Math.trunc(seconds / SECONDS_IN[unit]),
        unit,
      );
    }),
  };
}
