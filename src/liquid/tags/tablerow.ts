import { isTruthy, leadingInteger, toText } from '../../values/index.js';
import type { Context } from '../context.js';
import { compileExpression } from '../evaluate.js';
import { checkSize } from '../limits.js';
import { TableRowLoop } from '../loop-drops.js';
import type { TagDefinition } from './definition.js';
import { laxLoopHeader, loopItems, takeBreak } from './loop.js';

export const tablerow: TagDefinition = {
  isBlock: true,
  parse(tag, parser) {
    const { variable, collection, attributes } = laxLoopHeader(tag);
    const collectionIn = compileExpression(collection, parser.engine);
    const settings = new Map([...attributes].map(([name, value]) => [name, compileExpression(value, parser.engine)]));
    const setting = (name: string, context: Context): number | undefined => {
      const evaluate = settings.get(name);
      return evaluate && Number(leadingInteger(toText(evaluate(context))));
    };
    const renderCell = parser.parseBody(tag).compile();

    const render = (context: Context): string => {
      const value = collectionIn(context);
      if (!isTruthy(value)) return '';
      const items = loopItems(value, setting('offset', context) ?? 0, setting('limit', context) ?? Infinity);
      const loop = new TableRowLoop(items.length, setting('cols', context) ?? items.length);
      return context.withLocals([variable, 'tablerowloop'], () => {
        let output = '<tr class="row1">\n';
        context.setLocal('tablerowloop', loop);
        for (const item of items) {
          if (loop.column === 1 && loop.row > 1) output += `</tr>\n<tr class="row${loop.row}">`;
          context.setLocal(variable, item);
          output += `<td class="col${loop.column}">${renderCell(context)}</td>`;
          context.countIteration();
          checkSize(output, context.engine.limits.outputSize);
          loop.position++;
          if (takeBreak(context)) break;
        }
        return `${output}</tr>\n`;
      });
    };
    return { render };
  },
};
