import { type Context, type Engine, LiquidError } from '../../liquid/index.js';
import { SourceText } from '../../problems/index.js';
import { ValueError } from '../../values/index.js';

/** Liquid that is in no file, such as `{{ name }}.html` in a tag's markup. Its errors are blamed on that tag. */
export function compileInterpolation(text: string, engine: Engine): (context: Context) => string {
  if (!text.includes('{')) return () => text;
  const blamingTheTag = <Result>(action: () => Result): Result => {
    try {
      return action();
    } catch (thrown) {
      if (!(thrown instanceof LiquidError)) throw thrown;
      if (thrown.templateName === undefined) throw new ValueError(thrown.reason);
      thrown.includedFrom.pop();
      throw thrown;
    }
  };
  const template = blamingTheTag(() => engine.parse(new SourceText(text)));
  return (context) => blamingTheTag(() => template.render(context));
}
