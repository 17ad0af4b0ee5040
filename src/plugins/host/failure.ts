import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { LiquidError } from '../../liquid/index.js';
import { messageOf, ProblemError } from '../../problems/index.js';
import { ValueError } from '../../values/index.js';

export interface PluginOrigin {
  /** A package's name, or a file's path in the site. */
  name: string;
  /** The absolute path of its module. A built-in plugin has none. */
  file?: string;
}

/** The place in the plugin's own file that the stack trace names. */
function placeIn(
  file: string,
  thrown: unknown,
): { line: number; column: number; code: string | undefined } | undefined {
  const frames = thrown instanceof Error ? (thrown.stack?.split('\n') ?? []) : [];
  const frame = frames.find((text) => text.includes(pathToFileURL(file).href) || text.includes(file));
  const [, line, column = '1'] = /:(\d+)(?::(\d+))?\)?$/.exec(frame ?? '') ?? [];
  if (line === undefined) return undefined;
  return {
    line: Number(line),
    column: Number(column),
    code: readFileSync(file, 'utf8').split(/\r?\n/)[Number(line) - 1],
  };
}

/** What a plugin threw, as an error with a place. With `isInTemplate`, a built-in one leaves the place to the tag. */
export function pluginFailure(thrown: unknown, { name, file }: PluginOrigin, isInTemplate = false): Error {
  if (thrown instanceof ProblemError || thrown instanceof LiquidError || thrown instanceof ValueError) {
    if (isInTemplate || thrown instanceof ProblemError) return thrown;
  }
  const message = messageOf(thrown);
  const place = file === undefined ? undefined : placeIn(file, thrown);
  if (!place && isInTemplate) return new ValueError(`${name}: ${message}`, { cause: thrown });
  return new ProblemError({ file: name, message, ...place }, { cause: thrown });
}
