// What `lsg/liquid/extras` exports: filters that neither Liquid nor Jekyll has.
import type { Filter } from '../liquid/public.js';
import { dateFilters } from './extra-dates.js';
import { LIST_FILTERS } from './extra-lists.js';
import { numberFilters } from './extra-numbers.js';
import { textFilters } from './extra-text.js';

export interface ExtraOptions {
  /** For money, dates and names. The default is `en-US`. */
  locale?: string;
  /** The default is `USD`. */
  currency?: string;
  /** Such as `Europe/Madrid`. The default is the system's. */
  timeZone?: string;
  /** The clock. */
  now?: () => Date;
}

/** For `new Liquid({ filters: extraFilters() })`. */
export function extraFilters(options: ExtraOptions = {}): Record<string, Filter> {
  const { locale = 'en-US', currency = 'USD', timeZone, now = (): Date => new Date() } = options;
  return {
    ...numberFilters(locale, currency),
    ...dateFilters(locale, timeZone, now),
    ...textFilters(locale),
    ...LIST_FILTERS,
  };
}
