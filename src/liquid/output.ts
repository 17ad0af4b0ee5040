import { Drop, escapeHtml, toText, type Value } from '../values/index.js';
import type { Engine } from './engine.js';
import { compilePipeline } from './pipeline.js';
import type { Pipeline } from './syntax/tree.js';
import type { Render } from './tags/definition.js';

/** After one of these, auto-escaping has nothing to add. */
const FINAL_FILTERS: readonly string[] = ['raw', 'no_escape', 'escape', 'h', 'escape_once', 'escape_xml'];

export function compileOutput(pipeline: Pipeline, engine: Engine): Render {
  const { input, filters } = pipeline;
  const evaluate = compilePipeline(pipeline, engine);
  const last = filters.at(-1)?.name ?? '';
  // An unknown filter does nothing, so its name alone must not turn escaping off.
  const isFinal = FINAL_FILTERS.includes(last) && engine.filters.has(last);
  if (!engine.options.autoEscape || isFinal) {
    return (context) => toOutput(evaluate(context));
  }
  const name = input.kind === 'variable' ? input.name : undefined;
  return (context) => {
    const value = evaluate(context);
    return typeof name === 'string' && context.isCapture(name, value) ? toOutput(value) : escapeHtml(toOutput(value));
  };
}

/** What `{{ value }}` writes. */
export function toOutput(value: Value): string {
  if (typeof value === 'string') return value;
  if (Array.isArray(value)) return value.map(toOutput).join('');
  return toText(value instanceof Drop && value.actsAsHash ? value.toHash() : value);
}
