import { round } from '../color.js';
import { compare } from '../operators.js';
import { isUnitless, tryConvert, unitText } from '../units.js';
import { Unsupported } from '../unsupported.js';
import { bool, expectKind, number, string, type Value, withValue } from '../values.js';
import type { Call, Functions } from './definition.js';

function changing(change: (value: number) => number): (call: Call) => Value {
  return (call) => withValue(call.number('number'), change(call.number('number').value));
}

function extreme(direction: number): (call: Call) => Value {
  return ({ rest }) => {
    const numbers = rest.map((value) => expectKind(value, 'number'));
    return numbers.reduce((best, next) => (compare(next, best) * direction > 0 ? next : best));
  };
}

export const NUMBER_FUNCTIONS: Functions = {
  'percentage(number)': (call) => {
    if (!isUnitless(call.number('number'))) throw new Unsupported('percentage() of a number with a unit');
    return number(call.number('number').value * 100, '%');
  },
  'round(number)': changing((value) => Math.sign(value) * round(Math.abs(value))),
  'ceil(number)': changing(Math.ceil),
  'floor(number)': changing(Math.floor),
  'abs(number)': changing(Math.abs),
  'min(...)': extreme(-1),
  'max(...)': extreme(1),
  'unit(number)': (call) => string(unitText(call.number('number')), true),
  'unitless(number)': (call) => bool(isUnitless(call.number('number'))),
  'comparable(number1, number2)': (call) =>
    bool(tryConvert(call.number('number1'), call.number('number2')) !== undefined),
};
