// Values as CSS, spelled as libsass spells them.
import { hexOf, nameOf, round } from './color.js';
import { unitText } from './units.js';
import { Unsupported } from './unsupported.js';
import type { SassColor, SassList, SassNumber, Value } from './values.js';

const DECIMALS = 10;
const DIGITS_OF_ALPHA = 6;

function writeNumber(number: SassNumber, isCompressed: boolean): string {
  const { value, units, perUnits, keepsZero, slash } = number;
  if (slash) return slash.map((side) => writeNumber(side, isCompressed)).join('/');
  if (!Number.isFinite(value)) throw new Unsupported('a division by zero');
  const digits = Number.isInteger(value) ? String(value) : value.toFixed(DECIMALS).replace(/\.?0+$/, '');
  const text = isCompressed && !keepsZero ? digits.replace(/^(-?)0\./, '$1.') : digits;
  const unit = units.length > 1 || perUnits.length > 0 ? unitText(number) : (units[0] ?? '');
  return (text === '-0' ? '0' : text) + unit;
}

function writeColor({ rgb, alpha, text, keepsText }: SassColor, isCompressed: boolean): string {
  if (text && (keepsText || !isCompressed)) return text;
  if (alpha < 1) {
    const channels = [...rgb.map(round), Number(alpha.toPrecision(DIGITS_OF_ALPHA))];
    return `rgba(${channels.join(isCompressed ? ',' : ', ')})`;
  }
  const hex = hexOf(rgb);
  const name = nameOf(hex);
  if (!isCompressed) return name ?? hex;
  const short = hex.replace(/^#(.)\1(.)\2(.)\3$/, '#$1$2$3');
  const best = name && name.length <= short.length ? name : short;
  const isTextAsGood = text !== undefined && text.length <= best.length && !(name && text.startsWith('#'));
  return isTextAsGood ? text : best;
}

function quote(text: string): string {
  const mark = text.includes('"') && !text.includes("'") ? "'" : '"';
  const escaped = text.replaceAll('\\', '\\\\').replaceAll(mark, `\\${mark}`);
  // A space ends the escape where the next character could be taken for part of it.
  return mark + escaped.replace(/\n(?=[\da-f\s])/gi, '\\a ').replaceAll('\n', '\\a') + mark;
}

/** Whether a declaration with this value is left out. */
export function isBlank(value: Value): boolean {
  if (value.kind === 'list') return !value.isBracketed && value.items.every(isBlank);
  return value.kind === 'null' || (value.kind === 'string' && !value.isQuoted && value.text === '');
}

export class ValueWriter {
  readonly comma: string;

  constructor(readonly isCompressed: boolean) {
    this.comma = isCompressed ? ',' : ', ';
  }

  /** For the value of a declaration, where some values are mistakes. */
  declared(value: Value, comma: string = this.comma): string {
    if (value.kind === 'list') return this.#list(value, (item) => this.declared(item, comma), comma);
    if (value.kind === 'number' && !value.slash && (value.units.length > 1 || value.perUnits.length > 0)) {
      throw new Unsupported('a unit that CSS does not have');
    }
    // libsass leaves `$n + #{px}` as `1 + px`, which is no CSS. So it was written for Dart Sass, where it is `1px`.
    if (value.kind === 'string' && value.isSum) throw new Unsupported('#{} beside +');
    return this.css(value);
  }

  css(value: Value): string {
    switch (value.kind) {
      case 'string':
        return value.isQuoted ? quote(value.text) : value.text;
      case 'number':
        return writeNumber(value, this.isCompressed);
      case 'color':
        return writeColor(value, this.isCompressed);
      case 'list':
        return this.#list(value, (item) => this.css(item));
      case 'bool':
        return String(value.value);
      case 'null':
        return '';
      default:
        throw new Unsupported(`a ${value.kind} in CSS`);
    }
  }

  /** For `#{}`, which takes the quotes off strings. */
  unquoted(value: Value): string {
    if (value.kind === 'list') return this.#list(value, (item) => this.unquoted(item));
    if (value.kind === 'map') return this.inspected(value);
    return value.kind === 'string' ? value.text : this.css(value);
  }

  /** As it would be written in Sass. */
  inspected(value: Value): string {
    const inner = (item: Value, isInSpaceList = false): string => {
      const isLong = item.kind === 'list' && item.items.length > 1 && !item.isBracketed;
      const isAmbiguous = isLong && (isInSpaceList || item.separator === 'comma');
      return isAmbiguous ? `(${this.inspected(item)})` : this.inspected(item);
    };
    if (value.kind === 'null') return 'null';
    if (value.kind === 'map') {
      return `(${value.entries.map(([key, item]) => `${inner(key)}: ${inner(item)}`).join(', ')})`;
    }
    if (value.kind !== 'list') return this.css(value);

    const isSpaced = value.separator === 'space';
    const text = value.items.map((item) => inner(item, isSpaced)).join(isSpaced ? ' ' : ', ');
    if (value.isBracketed) return `[${text}]`;
    if (value.items.length === 0) return '()';
    return value.items.length === 1 && !isSpaced ? `(${text},)` : text;
  }

  #list({ items, separator, isBracketed }: SassList, write: (item: Value) => string, comma = this.comma): string {
    const shown = items.filter((item) => item.kind === 'string' || !isBlank(item));
    const text = shown.map(write).join(separator === 'comma' ? comma : ' ');
    return isBracketed ? `[${text}]` : text;
  }
}
