import { isTruthy, strftime, toText } from '../../values/index.js';
import { isEmpty } from '../condition.js';
import { toDate } from './coercion.js';
import { type Filters, filter } from './definition.js';
import { ENCODING_FILTERS } from './encoding.js';
import { LIST_FILTERS } from './lists.js';
import { MATH_FILTERS } from './math.js';
import { TEXT_FILTERS } from './text.js';

export const STANDARD_FILTERS: Filters = {
  ...TEXT_FILTERS,
  ...ENCODING_FILTERS,
  ...LIST_FILTERS,
  ...MATH_FILTERS,

  date: filter(1, 1, (input, [format], { engine }) => {
    const pattern = toText(format);
    const time = pattern === '' ? undefined : toDate(input, engine);
    return time ? strftime(time, pattern) : input;
  }),

  default: filter(0, 2, (input, [fallback = '', options]) => {
    const keepsFalse = options instanceof Map && isTruthy(options.get('allow_false'));
    const isMissing = keepsFalse ? input === null : !isTruthy(input);
    return isMissing || isEmpty(input) ? fallback : input;
  }),
};
