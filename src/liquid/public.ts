// What `lsg/liquid` exports. Everything here is a promise to users, so it is kept small.
import { SourceText } from '../problems/index.js';
import { fromJavaScript, type Value } from '../values/index.js';
import { Context, type Globals } from './context.js';
import { Engine, type ErrorMode, type FileSystem } from './engine.js';
import { LiquidError } from './error.js';

export { type ErrorMode, type FileSystem, LiquidError };

export interface LiquidOptions {
  /** How sloppy markup is treated. The default, `lax`, accepts whatever Ruby's Liquid accepts. */
  errorMode?: ErrorMode;
  /** Where `include` and `render` find their templates. */
  fileSystem?: FileSystem;
}

export interface RenderOptions {
  /** Values for the host program's own use. Templates cannot read them. */
  registers?: Record<string, unknown>;
}

export interface Template {
  /** In `warn` mode, the markup that `strict` would have refused. */
  readonly warnings: readonly LiquidError[];
  /** @throws {LiquidError} */
  render(assigns?: object, options?: RenderOptions): string;
}

const ERROR_MODES: readonly string[] = ['lax', 'warn', 'strict', 'strict2'];

export class Liquid {
  readonly #engine: Engine;

  constructor({ errorMode = 'lax', fileSystem }: LiquidOptions = {}) {
    if (!ERROR_MODES.includes(errorMode)) {
      throw new TypeError(`errorMode is '${errorMode}', but must be one of ${ERROR_MODES.join(', ')}`);
    }
    this.#engine = new Engine({ errorMode, fileSystem });
  }

  /**
   * @param name What errors call this template.
   * @throws {LiquidError}
   */
  parse(source: string, name?: string): Template {
    const engine = this.#engine;
    const { render, warnings } = engine.parse(new SourceText(source, name));
    return {
      warnings,
      render: (assigns = {}, { registers = {} } = {}) =>
        render(new Context(engine, convertedOnDemand(assigns, engine), registers)),
    };
  }
}

function convertedOnDemand(assigns: object, { zone }: Engine): Globals {
  const converted = new Map<string, Value>();
  return {
    get(name) {
      let value = converted.get(name);
      if (value !== undefined) return value;
      const isMap = assigns instanceof Map;
      if (!(isMap ? assigns.has(name) : Object.hasOwn(assigns, name))) return undefined;
      value = fromJavaScript(isMap ? assigns.get(name) : Reflect.get(assigns, name), zone);
      converted.set(name, value);
      return value;
    },
  };
}
