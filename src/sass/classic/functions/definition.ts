// How a built-in function is declared, and how it reads its arguments.
import type { Scope } from '../scope.js';
import { Unsupported } from '../unsupported.js';
import {
  expectKind,
  NULL,
  type SassColor,
  type SassNumber,
  type SassString,
  type Separator,
  string,
  type Value,
} from '../values.js';
import { ValueWriter } from '../write-value.js';

const ROOMY = new ValueWriter(false);

export interface GivenArguments {
  readonly positional: readonly Value[];
  readonly named: ReadonlyMap<string, Value>;
  /** That of a list that was spread into the call. */
  readonly separator: Separator;
}

export interface Caller {
  readonly scope: Scope;
  readonly writer: ValueWriter;
  callByName(name: string, given: GivenArguments): Value;
}

/** By signature, as in `mix(color1, color2, weight)`. One that ends in `...` takes any further arguments. */
export type Functions = Record<string, (call: Call) => Value>;

export interface BuiltIn {
  readonly name: string;
  readonly parameters: readonly string[];
  readonly takesMore: boolean;
  readonly run: (call: Call) => Value;
}

export class Call {
  constructor(
    private readonly builtIn: BuiltIn,
    readonly given: GivenArguments,
    readonly caller: Caller,
  ) {
    const { name, parameters, takesMore } = builtIn;
    const isNamedWell = [...given.named.keys()].every((key) => parameters.indexOf(key) >= given.positional.length);
    if (!takesMore && (given.positional.length > parameters.length || !isNamedWell)) {
      throw new Unsupported(`these arguments of ${name}()`);
    }
  }

  get rest(): readonly Value[] {
    return this.given.positional.slice(this.builtIn.parameters.length);
  }

  has(parameter: string): boolean {
    return (this.#find(parameter) ?? NULL) !== NULL;
  }

  value(parameter: string): Value {
    const value = this.#find(parameter);
    if (!value) throw new Unsupported(`${this.builtIn.name}() without $${parameter}`);
    return value;
  }

  number(parameter: string): SassNumber {
    return expectKind(this.value(parameter), 'number');
  }

  /** A number that must lie in a range, whatever its unit. */
  amount(parameter: string, lowest: number, highest: number): number {
    const { value } = this.number(parameter);
    if (value < lowest || value > highest) throw new Unsupported(`${value} in ${this.builtIn.name}()`);
    return value;
  }

  color(parameter: string): SassColor {
    return expectKind(this.value(parameter), 'color');
  }

  string(parameter: string): SassString {
    return expectKind(this.value(parameter), 'string');
  }

  /** The call itself, for a function that CSS has too. */
  asCss(values: readonly Value[] = this.given.positional): Value {
    return string(`${this.builtIn.name}(${values.map((value) => ROOMY.css(value)).join(', ')})`);
  }

  #find(parameter: string): Value | undefined {
    return this.given.positional[this.builtIn.parameters.indexOf(parameter)] ?? this.given.named.get(parameter);
  }
}
