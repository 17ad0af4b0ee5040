// Computes expressions, and calls functions.
import { builtIn, callBuiltIn, type GivenArguments } from './functions/index.js';
import { operate } from './operators.js';
import { type Callable, Scope } from './scope.js';
import { type Arguments, type Body, type Expression, normalName, type Of, type Template } from './syntax/tree.js';
import { Unsupported } from './unsupported.js';
import {
  bool,
  computed,
  type Entry,
  expectKind,
  isTruthy,
  itemsOf,
  list,
  type Separator,
  stored,
  string,
  type Value,
  withValue,
} from './values.js';
import type { ValueWriter } from './write-value.js';

/** CSS that is newer than libsass, and in which Dart Sass reads `/` differently. */
const NEWER_COLOR_FUNCTION = /^(?:hwb|lab|lch|oklab|oklch)$/;

/** What expressions need from the statements around them. */
export interface Surroundings {
  /** Gives the value of the `@return` that it reaches. */
  run(body: Body, scope: Scope): Value | undefined;
  /** The value of `&`. */
  parentSelector(): Value;
}

export class Evaluator {
  constructor(
    readonly writer: ValueWriter,
    private readonly surroundings: Surroundings,
  ) {}

  text(template: Template, scope: Scope): string {
    let text = '';
    for (const part of template)
      text += typeof part === 'string' ? part : this.writer.unquoted(this.value(part, scope));
    return text;
  }

  value(expression: Expression, scope: Scope): Value {
    switch (expression.kind) {
      case 'literal':
        return expression.value;
      case 'variable': {
        const value = scope.variable(expression.name);
        if (!value) throw new Unsupported(`$${expression.name}, which is not defined`);
        return stored(value);
      }
      case 'call':
        return this.#call(expression, scope);
      case 'binary':
        return this.#binary(expression, scope);
      case 'list':
        return list(this.#values(expression.items, scope), expression.separator, expression.isBracketed);
      case 'template':
        return string(this.text(expression.parts, scope), expression.isQuoted);
      case 'joined': {
        const texts = this.#values(expression.items, scope).map((item) => this.writer.css(item));
        return { ...string(texts.join('')), isSum: expression.isSum };
      }
      case 'group':
        return computed(this.value(expression.inner, scope));
      case 'unary':
        return this.#unary(expression.operator, this.value(expression.operand, scope));
      case 'map':
        return this.#map(expression, scope);
      case 'parent':
        return this.surroundings.parentSelector();
    }
  }

  /** Spreads lists and maps into arguments of their own. */
  arguments(written: Arguments, scope: Scope): GivenArguments {
    const positional = this.#values(written.positional, scope).map(computed);
    const named = new Map<string, Value>();
    let separator: Separator = 'comma';
    for (const [name, expression] of written.named) named.set(name, computed(this.value(expression, scope)));
    for (const value of this.#values(written.spread, scope)) {
      if (value.kind === 'map') {
        for (const [key, item] of value.entries) named.set(normalName(expectKind(key, 'string').text), item);
        continue;
      }
      positional.push(...itemsOf(value));
      if (value.kind !== 'list') continue;
      separator = value.separator;
      for (const [name, item] of value.keywords ?? []) named.set(name, item);
    }
    return { positional, named, separator };
  }

  /** A scope for the body of a mixin or a function, with its parameters set. */
  enter({ parameters, scope: home }: Callable, { positional, named, separator }: GivenArguments): Scope {
    const scope = new Scope(home);
    const keywords = new Map(named);
    for (const [index, { name, fallback }] of parameters.named.entries()) {
      const given = positional[index] ?? named.get(name) ?? (fallback && this.value(fallback, scope));
      if (!given) throw new Unsupported(`a call without $${name}`);
      if (index >= positional.length) keywords.delete(name);
      scope.declare(name, given);
    }
    const rest = positional.slice(parameters.named.length);
    if (parameters.rest) scope.declare(parameters.rest, { ...list(rest, separator), keywords });
    else if (rest.length + keywords.size > 0) throw new Unsupported('a call with too many arguments');
    return scope;
  }

  callByName(writtenName: string, given: GivenArguments, scope: Scope): Value {
    const name = normalName(writtenName);
    const defined = scope.callable('function', name);
    if (defined) {
      const result = this.surroundings.run(defined.body, this.enter(defined, given));
      if (!result) throw new Unsupported(`${name}(), which returns nothing`);
      return computed(result);
    }
    const known = builtIn(name);
    if (!known) return this.#cssFunction(writtenName, given);
    const callByName = (other: string, passed: GivenArguments): Value => this.callByName(other, passed, scope);
    return computed(callBuiltIn(known, given, { scope, writer: this.writer, callByName }));
  }

  #values(expressions: readonly Expression[], scope: Scope): Value[] {
    return expressions.map((expression) => this.value(expression, scope));
  }

  #map({ entries: written }: Of<'map'>, scope: Scope): Value {
    const entries = written.map(([key, value]): Entry => [this.value(key, scope), this.value(value, scope)]);
    const keys = new Set(entries.map(([key]) => `${key.kind} ${this.writer.unquoted(key)}`));
    if (keys.size < entries.length) throw new Unsupported('a map that repeats a key');
    return { kind: 'map', entries };
  }

  #unary(operator: string, operand: Value): Value {
    if (operator === 'not') return bool(!isTruthy(operand));
    if (operand.kind !== 'number') return string(operator + this.writer.css(operand));
    return operator === '-' ? withValue(operand, -operand.value) : operand;
  }

  #binary({ operator, left, right }: Of<'binary'>, scope: Scope): Value {
    const first = this.value(left, scope);
    if (operator === 'and') return isTruthy(first) ? this.value(right, scope) : first;
    if (operator === 'or') return isTruthy(first) ? first : this.value(right, scope);
    return operate(operator, first, this.value(right, scope), this.writer);
  }

  #call({ name, arguments: written }: Of<'call'>, scope: Scope): Value {
    const { positional, named, spread } = written;
    const [condition, ifTrue, ifFalse] = positional;
    // Only the chosen branch is computed, since the other may be an error.
    if (name === 'if' && condition && ifTrue && ifFalse && positional.length === 3) {
      return computed(this.value(isTruthy(this.value(condition, scope)) ? ifTrue : ifFalse, scope));
    }
    const isSass = builtIn(normalName(name)) ?? scope.callable('function', normalName(name));
    if (isSass || named.size + spread.length > 0) return this.callByName(name, this.arguments(written, scope), scope);

    const isCalculation = name === 'clamp' && positional.some(({ kind }) => kind === 'binary');
    if (isCalculation || NEWER_COLOR_FUNCTION.test(name)) throw new Unsupported(`${name}()`);
    return this.#cssFunction(name, { positional: this.#values(positional, scope), named: new Map() });
  }

  #cssFunction(name: string, { positional, named }: Omit<GivenArguments, 'separator'>): Value {
    if (named.size > 0) throw new Unsupported(`${name}(), which is not defined`);
    return string(`${name}(${positional.map((value) => this.writer.declared(value)).join(', ')})`);
  }
}
