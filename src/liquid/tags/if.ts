import { compileCondition, type Test } from '../condition.js';
import { LiquidError } from '../error.js';
import type { Parser } from '../parser.js';
import type { Tag } from '../scanner.js';
import { laxCondition } from '../syntax/lax.js';
import type { TagDefinition } from './definition.js';

function compileTest({ name, markup, offset }: Tag, parser: Parser): Test {
  if (name === 'else') return () => true;
  const condition = parser.at(offset, () => parser.read(markup, (syntax) => syntax.condition(), laxCondition));
  const test = compileCondition(condition, parser.engine);
  if (name === 'if') return test;
  if (name === 'unless') return (context) => !test(context);
  const { source } = parser;
  // Otherwise an error in `elsif` would be blamed on the line of its `if`.
  return (context) => {
    try {
      return test(context);
    } catch (thrown) {
      throw LiquidError.at(thrown, source, offset);
    }
  };
}

/** `if` and `unless`. */
export const conditional: TagDefinition = {
  isBlock: true,
  parse(opener, parser) {
    const branches = parser.parseBranches(opener, ['elsif', 'else']);
    const isBlank = branches.every(({ body }) => body.isBlank);
    const clauses = branches.map(({ tag, body }) => ({
      test: compileTest(tag, parser),
      render: body.compile(isBlank),
    }));
    const [first, second] = clauses;
    if (first && !second) return { isBlank, render: (context) => (first.test(context) ? first.render(context) : '') };
    return {
      isBlank,
      render(context) {
        for (const { test, render } of clauses) {
          if (test(context)) return render(context);
        }
        return '';
      },
    };
  },
};
