import { type Filter, type Filters, filter, toDate } from '../../liquid/index.js';
import { inspect, strftime, type Time, toText, type Value, ValueError } from '../../values/index.js';

/** The date is shown in the site's zone. An empty input is passed on. */
function dateFilter(most: number, format: (time: Time, args: readonly Value[]) => string): Filter {
  return filter(0, most, (input, args, { engine }) => {
    if (input === null || input === '') return input;
    const time = toDate(input, engine, engine.zone);
    if (!time) throw new ValueError(`${inspect(input)} is not a date`);
    return format(time.inZone(engine.zone), args);
  });
}

function ordinal(day: number): string {
  const isTeen = day >= 11 && day <= 13;
  return `${day}${(!isTeen && ['th', 'st', 'nd', 'rd'][day % 10]) || 'th'}`;
}

function inWords(month: string): Filter {
  return dateFilter(2, (time, [type, style]) => {
    if (toText(type) !== 'ordinal') return strftime(time, `%d ${month} %Y`);
    const day = ordinal(time.wallClock().getUTCDate());
    return strftime(time, style === 'US' ? `${month} ${day}, %Y` : `${day} ${month} %Y`);
  });
}

export const DATE_FILTERS: Filters = {
  date_to_string: inWords('%b'),
  date_to_long_string: inWords('%B'),
  date_to_xmlschema: dateFilter(0, (time) => strftime(time, '%Y-%m-%dT%H:%M:%S%:z')),
  date_to_rfc822: dateFilter(0, (time) => strftime(time, '%a, %d %b %Y %H:%M:%S %z')),
};
