import { type TagDefinition, usageError } from './definition.js';

const TARGET = String.raw`[\w\-.[\]()]+`;
const ASSIGNMENT = new RegExp(String.raw`(${TARGET})\s*=\s*(.*)`, 's');
const CAPTURED_NAME = new RegExp(TARGET);

export const assign: TagDefinition = {
  parse(tag, parser) {
    const [, name, markup = ''] = ASSIGNMENT.exec(tag.markup) ?? [];
    if (name === undefined) throw usageError(tag, 'name = value');
    const evaluate = parser.pipeline(markup);
    return {
      isBlank: true,
      render(context) {
        context.assigns.set(name, evaluate(context));
        return '';
      },
    };
  },
};

export const capture: TagDefinition = {
  isBlock: true,
  parse(tag, parser) {
    const name = CAPTURED_NAME.exec(tag.markup)?.[0];
    if (name === undefined) throw usageError(tag, 'name');
    const renderBody = parser.parseBody(tag).compile();
    return {
      isBlank: true,
      render(context) {
        context.capture(name, renderBody(context));
        return '';
      },
    };
  },
};
