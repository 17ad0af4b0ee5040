import {
  add,
  compare,
  divide,
  float,
  integer,
  isInteger,
  modulo,
  multiply,
  type Numeric,
  round,
  subtract,
  toDouble,
  ValueError,
} from '../../values/index.js';
import { toNumber } from './coercion.js';
import { type Filter, type Filters, filter } from './definition.js';

function binary(operate: (left: Numeric, right: Numeric) => Numeric): Filter {
  return filter(1, 1, (input, args) => operate(toNumber(input), toNumber(args[0])));
}

function toWhole(roundDouble: (value: number) => number): Filter {
  return filter(0, 0, (input) => {
    const number = toNumber(input);
    if (isInteger(number)) return number;
    if (!Number.isFinite(toDouble(number))) throw new ValueError(`cannot round ${toDouble(number)}`);
    return integer(BigInt(roundDouble(toDouble(number))));
  });
}

export const MATH_FILTERS: Filters = {
  plus: binary(add),
  minus: binary(subtract),
  times: binary(multiply),
  divided_by: binary(divide),
  modulo: binary(modulo),
  at_least: binary((number, least) => (compare(number, least) === -1 ? least : number)),
  at_most: binary((number, most) => (compare(number, most) === 1 ? most : number)),
  ceil: toWhole(Math.ceil),
  floor: toWhole(Math.floor),
  round: filter(0, 1, (input, [places]) => round(toNumber(input), Math.trunc(toDouble(toNumber(places))))),
  abs: filter(0, 0, (input) => {
    const number = toNumber(input);
    if (!isInteger(number)) return float(Math.abs(toDouble(number)));
    return toDouble(number) < 0 ? subtract(0, number) : number;
  }),
};
