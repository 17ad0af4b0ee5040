const DAY = 86_400;

/** `Intl` knows a zone's letters only in the locales of the region that uses them. */
const ABBREVIATING_LOCALES = ['en-US', 'en-GB', 'en-IN', 'en-AU', 'en-NZ', 'en-CA', 'en-ZA', 'en-HK', 'ja-JP', 'id-ID'];
const LETTERS_UNKNOWN_TO_INTL: Readonly<Record<string, string>> = {
  'China Standard Time': 'CST',
  'Taipei Standard Time': 'CST',
  'Taiwan Standard Time': 'CST',
  'Korean Standard Time': 'KST',
  'Moscow Standard Time': 'MSK',
  'Pakistan Standard Time': 'PKT',
  'Philippine Standard Time': 'PST',
  'Israel Standard Time': 'IST',
  'Israel Daylight Time': 'IDT',
};

function zoneNameIn(format: Intl.DateTimeFormat, seconds: number): string {
  return format.formatToParts(seconds * 1000).find((part) => part.type === 'timeZoneName')?.value ?? '';
}

/** Seconds in an offset written as `+5`, `-05:30` or `GMT+05:30:10`. */
function readOffset(text: string): number {
  const [, sign, hours = 0, minutes = 0, seconds = 0] = /([+-]?)(\d+)(?::(\d+))?(?::(\d+))?/.exec(text) ?? [];
  return (sign === '-' ? -1 : 1) * (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds));
}

/** A time zone. Instants and offsets are in seconds. */
export class Zone {
  static readonly utc: Zone = Zone.fixed(0, 'UTC');

  /** The machine's zone. */
  static readonly system: Zone = new Zone(
    (seconds) => Math.round(new Date(seconds * 1000).getTimezoneOffset() * -60) + 0,
    (seconds) => Zone.abbreviate(undefined, seconds),
  );

  private constructor(
    readonly offsetAt: (seconds: number) => number,
    /** Undefined for a zone that goes by its offset. */
    readonly abbreviationAt: (seconds: number) => string | undefined,
  ) {}

  static fixed(offset: number, abbreviation = ''): Zone {
    return new Zone(
      () => offset,
      () => abbreviation,
    );
  }

  /** An IANA name, or a POSIX one such as `CST-8`, whose sign points west. Undefined when unknown. */
  static named(name: string): Zone | undefined {
    const posix = /^([A-Za-z]{3,})([+-]?\d{1,2}(?::\d\d)?)?$/.exec(name);
    if (posix?.[2] || name === 'UTC') return Zone.fixed(0 - readOffset(posix?.[2] ?? '0'), posix?.[1]);
    // Newer versions of Intl take a bare offset, which Jekyll reads as UTC.
    if (!/^[A-Za-z]/.test(name)) return undefined;
    let format: Intl.DateTimeFormat;
    try {
      format = new Intl.DateTimeFormat('en-US', { timeZone: name, timeZoneName: 'longOffset' });
    } catch {
      return undefined;
    }
    const offsetAt = cachedByDay((seconds) => readOffset(zoneNameIn(format, seconds)));
    return new Zone(offsetAt, (seconds) => Zone.abbreviate(name, seconds));
  }

  private static abbreviate(timeZone: string | undefined, seconds: number): string | undefined {
    for (const locale of ABBREVIATING_LOCALES) {
      const name = zoneNameIn(new Intl.DateTimeFormat(locale, { timeZone, timeZoneName: 'short' }), seconds);
      if (/^[A-Z]{3,5}$/.test(name)) return name;
    }
    const longName = zoneNameIn(new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'long' }), seconds);
    return LETTERS_UNKNOWN_TO_INTL[longName];
  }

  /** The instant at which this zone's clocks show `wallClock`. Of an hour that comes twice, it is the second. */
  instantOf(wallClock: number): number {
    const after = this.offsetAt(wallClock + DAY);
    return wallClock - (this.offsetAt(wallClock - after) === after ? after : this.offsetAt(wallClock - DAY));
  }
}

/** `Intl` is slow, and a day that starts and ends on one offset has it throughout. */
function cachedByDay(offsetAt: (seconds: number) => number): (seconds: number) => number {
  const offsets = new Map<number, number>();
  const atStartOf = (day: number): number => {
    const offset = offsets.get(day) ?? offsetAt(day * DAY);
    offsets.set(day, offset);
    return offset;
  };
  return (seconds) => {
    const day = Math.floor(seconds / DAY);
    const offset = atStartOf(day);
    return offset === atStartOf(day + 1) ? offset : offsetAt(seconds);
  };
}
