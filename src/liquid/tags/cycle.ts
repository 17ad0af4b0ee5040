import { escapeHtml, inspect } from '../../values/index.js';
import { toOutput } from '../output.js';
import { FRAGMENT, laxExpression } from '../syntax/lax.js';
import { type TagDefinition, usageError } from './definition.js';

const GROUP = new RegExp(String.raw`^(${FRAGMENT})\s*:(.*)`, 's');
const VALUE = new RegExp(String.raw`(?:^|,)\s*(${FRAGMENT})`, 'g');

export const cycle: TagDefinition = {
  parse(tag, parser) {
    const [, groupMarkup, list = tag.markup] = GROUP.exec(tag.markup) ?? [];
    const written = [...list.matchAll(VALUE)].map((match) => match[1] ?? '');
    if (written.length === 0) throw usageError(tag, "'one', 'two'");
    const values = written.map((markup) => parser.value(markup));
    const group = groupMarkup === undefined ? undefined : parser.value(groupMarkup);
    // Cycles with no group share a position when they list the same literals.
    const hasVariable = written.some((markup) => laxExpression(markup).kind === 'variable');
    const listKey = `cycle of ${hasVariable ? `${parser.source.file}:${tag.offset}` : written.join().replaceAll('"', "'")}`;
    return {
      render(context) {
        const key = group ? `cycle named ${inspect(group(context))}` : listKey;
        const position = Number(context.tagState.get(key) ?? 0);
        context.tagState.set(key, position + 1 < values.length ? position + 1 : 0);
        const text = toOutput(values[position]?.(context) ?? null);
        return context.engine.options.autoEscape ? escapeHtml(text) : text;
      },
    };
  },
};
