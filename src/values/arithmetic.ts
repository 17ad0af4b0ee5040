// Liquid calculates with the decimal digits of a float, not its binary value: 0.1 + 0.2 is 0.3.
import { float, integer, isInteger, type Numeric, toDouble } from './numbers.js';
import { ValueError, WholeFloat } from './value.js';

/** The number `units / 10 ** scale`. */
interface Decimal {
  units: bigint;
  scale: number;
}

/** Far more digits than a double holds, so that a quotient rounds to the nearest double. */
const QUOTIENT_DIGITS = 40;

function powerOfTen(exponent: number): bigint {
  return 10n ** BigInt(exponent);
}

function toDecimal(value: Numeric): Decimal {
  if (typeof value === 'bigint') return { units: value, scale: 0 };
  const [digits = '', exponent = '0'] = String(toDouble(value)).split('e');
  const [whole = '', fraction = ''] = digits.split('.');
  const scale = fraction.length - Number(exponent);
  const units = BigInt(whole + fraction);
  return scale < 0 ? { units: units * powerOfTen(-scale), scale: 0 } : { units, scale };
}

function toFloat({ units, scale }: Decimal): Numeric {
  return float(Number(`${units}e${-scale}`));
}

function isFiniteNumber(value: Numeric): boolean {
  return typeof value !== 'number' || Number.isFinite(value);
}

interface Operation {
  onDoubles(left: number, right: number): number;
  /** Both operands are given at the same scale. */
  onUnits(left: bigint, right: bigint, scale: number): Decimal;
}

function calculate(left: Numeric, right: Numeric, operation: Operation): Numeric {
  const areIntegers = isInteger(left) && isInteger(right);
  if (areIntegers && typeof left === 'number' && typeof right === 'number') {
    const result = operation.onDoubles(left, right);
    if (Number.isSafeInteger(result)) return result + 0;
  }
  if (!isFiniteNumber(left) || !isFiniteNumber(right)) {
    return float(operation.onDoubles(toDouble(left), toDouble(right)));
  }
  const a = toDecimal(left);
  const b = toDecimal(right);
  const scale = Math.max(a.scale, b.scale);
  const result = operation.onUnits(a.units * powerOfTen(scale - a.scale), b.units * powerOfTen(scale - b.scale), scale);
  return areIntegers ? integer(result.units) : toFloat(result);
}

function flooredRemainder(left: bigint, right: bigint): bigint {
  return ((left % right) + right) % right;
}

const ADDITION: Operation = {
  onDoubles: (left, right) => left + right,
  onUnits: (left, right, scale) => ({ units: left + right, scale }),
};
const SUBTRACTION: Operation = {
  onDoubles: (left, right) => left - right,
  onUnits: (left, right, scale) => ({ units: left - right, scale }),
};
const MULTIPLICATION: Operation = {
  onDoubles: (left, right) => left * right,
  onUnits: (left, right, scale) => ({ units: left * right, scale: scale * 2 }),
};
const FLOORED_DIVISION: Operation = {
  onDoubles: (left, right) => Math.floor(left / right),
  onUnits: (left, right) => ({ units: (left - flooredRemainder(left, right)) / right, scale: 0 }),
};
const DIVISION: Operation = {
  onDoubles: (left, right) => left / right,
  onUnits: (left, right) => {
    const scale = QUOTIENT_DIGITS + String(right).length;
    return { units: (left * powerOfTen(scale)) / right, scale };
  },
};
const REMAINDER: Operation = {
  onDoubles: (left, right) => {
    const remainder = left % right;
    return remainder !== 0 && remainder < 0 !== right < 0 ? remainder + right : remainder;
  },
  onUnits: (left, right, scale) => ({ units: flooredRemainder(left, right), scale }),
};

export function add(left: Numeric, right: Numeric): Numeric {
  return calculate(left, right, ADDITION);
}

export function subtract(left: Numeric, right: Numeric): Numeric {
  return calculate(left, right, SUBTRACTION);
}

export function multiply(left: Numeric, right: Numeric): Numeric {
  return calculate(left, right, MULTIPLICATION);
}

export function divide(left: Numeric, right: Numeric): Numeric {
  const areIntegers = isInteger(left) && isInteger(right);
  if (toDouble(right) !== 0) return calculate(left, right, areIntegers ? FLOORED_DIVISION : DIVISION);
  if (areIntegers) throw new ValueError('divided by 0');
  return toDouble(left) / toDouble(right);
}

export function modulo(left: Numeric, right: Numeric): Numeric {
  if (toDouble(right) === 0) throw new ValueError('divided by 0');
  return calculate(left, right, REMAINDER);
}

/** Halves round away from zero. The result is a float only when a float keeps some decimal places. */
export function round(value: Numeric, places: number): Numeric {
  if (!isFiniteNumber(value)) throw new ValueError(`cannot round ${toDouble(value)}`);
  const { units, scale } = toDecimal(value);
  if (places >= scale) return value instanceof WholeFloat && places === 0 ? integer(units) : value;
  if (scale - places > String(units).length) return places > 0 ? float(0) : 0;
  const step = powerOfTen(scale - places);
  const half = units < 0n ? -step / 2n : step / 2n;
  const steps = (units + half) / step;
  return places > 0 ? toFloat({ units: steps, scale: places }) : integer(steps * powerOfTen(-places));
}
