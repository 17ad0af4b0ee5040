import { type Context, compileExpression, type Engine, type Evaluate, laxExpression } from '../../liquid/index.js';
import { type Hash, ValueError } from '../../values/index.js';

const PARAMETER = /\s*([\w-]+)\s*=\s*(?:"((?:[^"\\]|\\.)*)"|'((?:[^'\\]|\\.)*)'|([\w.-]+))(?=\s|$)/gy;

/** Jekyll's `name="text" other=variable`. */
export function compileParameters(markup: string, engine: Engine): (context: Context) => Hash {
  const parameters: [string, Evaluate][] = [];
  let end = 0;
  for (const { 0: written, 1: name = '', 2: doubleQuoted, 3: singleQuoted, 4: variable, index } of markup.matchAll(
    PARAMETER,
  )) {
    const text = doubleQuoted?.replaceAll('\\"', '"') ?? singleQuoted?.replaceAll("\\'", "'") ?? '';
    parameters.push([name, variable === undefined ? () => text : compileExpression(laxExpression(variable), engine)]);
    end = index + written.length;
  }
  const rest = markup.slice(end).trim();
  if (rest) throw new ValueError(`parameters are written as name="text" or name=variable, not as ${rest}`);
  return (context) => new Map(parameters.map(([name, evaluate]) => [name, evaluate(context)]));
}
