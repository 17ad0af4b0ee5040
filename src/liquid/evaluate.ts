import { inspect, isNumeric, leadingInteger, Range, toDouble, type Value, ValueError } from '../values/index.js';
import type { Context } from './context.js';
import type { Engine } from './engine.js';
import { BUILT_IN_PROPERTIES, itemOf } from './lookup.js';
import type { Expression, Key } from './syntax/tree.js';

export type Evaluate = (context: Context) => Value;
type Lookup = (context: Context) => Value | undefined;

function rangeBound(value: Value): number {
  if (isNumeric(value)) return Math.trunc(toDouble(value));
  if (value === null || typeof value === 'string') return Number(leadingInteger(value ?? ''));
  throw new ValueError(`a range needs integers, not ${inspect(value)}`);
}

function compileName(name: Key, engine: Engine): Lookup {
  if (typeof name === 'string') return (context) => context.get(name);
  const evaluateName = compileExpression(name, engine);
  return (context) => {
    const computed = evaluateName(context);
    return typeof computed === 'string' ? context.get(computed) : undefined;
  };
}

function compileKey(parent: Lookup, key: Key, engine: Engine): Lookup {
  if (typeof key !== 'string') {
    const evaluateKey = compileExpression(key, engine);
    return (context) => itemOf(parent(context) ?? null, evaluateKey(context));
  }
  const builtIn = BUILT_IN_PROPERTIES.get(key);
  if (!builtIn) return (context) => itemOf(parent(context) ?? null, key);
  return (context) => {
    const object = parent(context) ?? null;
    const item = itemOf(object, key);
    return item === undefined ? builtIn(object, engine.isJekyll) : item;
  };
}

function isPlainKey(key: Key): key is string {
  return typeof key === 'string' && !BUILT_IN_PROPERTIES.has(key);
}

/** Most variables are just `name` or `name.key.key`, and are quicker as one function than as a chain. */
function compilePlainVariable(name: string, keys: readonly string[]): Evaluate {
  if (keys.length === 0) return (context) => context.get(name) ?? null;
  return (context) => {
    let value = context.get(name) ?? null;
    for (let index = 0; index < keys.length; index++) value = itemOf(value, keys[index] ?? '') ?? null;
    return value;
  };
}

function compileVariable(name: Key, keys: Key[], engine: Engine): Evaluate {
  const isPlain = !engine.options.strictVariables && typeof name === 'string' && keys.every(isPlainKey);
  if (isPlain) return compilePlainVariable(name, keys as string[]);
  const lookup = keys.reduce((parent, key) => compileKey(parent, key, engine), compileName(name, engine));
  if (!engine.options.strictVariables) return (context) => lookup(context) ?? null;
  const path = [name, ...keys].map((key) => (typeof key === 'string' ? `.${key}` : '[…]')).join('');
  return (context) => {
    const value = lookup(context);
    if (value === undefined) throw new ValueError(`undefined variable '${path.replace(/^\./, '')}'`);
    return value;
  };
}

export function compileExpression(expression: Expression, engine: Engine): Evaluate {
  switch (expression.kind) {
    case 'literal': {
      const { value } = expression;
      return () => value;
    }
    case 'emptiness':
      return () => '';
    case 'range': {
      const first = compileExpression(expression.first, engine);
      const last = compileExpression(expression.last, engine);
      return (context) => new Range(rangeBound(first(context)), rangeBound(last(context)), engine.limits.rangeSize);
    }
    case 'variable':
      return compileVariable(expression.name, expression.keys, engine);
  }
}
