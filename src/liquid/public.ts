// What `lsg/liquid` exports. Everything here is a promise to users, so it is kept small.
import { SourceText } from '../problems/index.js';
import { Context } from './context.js';
import { Engine, type ErrorMode, type FileSystem } from './engine.js';
import { LiquidError } from './error.js';
import { filter } from './filters/definition.js';
import { adaptFilter, adaptTag } from './host/adapters.js';
import { Border } from './host/border.js';
import type { Filter, FilterContext, Tag, TagCall } from './host/extensions.js';
import { DEFAULT_ENGINE_LIMITS, type EngineLimits } from './limits.js';

export { Drop } from './host/drop.js';
export { type ErrorMode, type FileSystem, type Filter, type FilterContext, LiquidError, type Tag, type TagCall };

export interface Limits {
  /** How deep includes may nest. The default is 100. */
  depth?: number;
  /** Loop turns and includes, together, in one rendering. The default is 100 million. */
  iterations?: number;
  /** The length of the output, and of any text or list on the way to it. The default is 200 million. */
  outputSize?: number;
}

export interface LiquidOptions {
  /** How sloppy markup is treated. The default, `lax`, accepts whatever Ruby's Liquid accepts. */
  errorMode?: ErrorMode;
  /** Where `include` and `render` find their templates. */
  fileSystem?: FileSystem;
  filters?: Readonly<Record<string, Filter>>;
  tags?: Readonly<Record<string, Tag>>;
  /** Tags that have a body and an end tag. */
  blocks?: Readonly<Record<string, Tag>>;
  strictVariables?: boolean;
  strictFilters?: boolean;
  /** Escapes each output for HTML, unless its last filter is `raw` or escapes already, or it is a capture. */
  autoEscape?: boolean;
  limits?: Limits;
}

export interface RenderOptions {
  /** Values for tags, filters and drops. Templates cannot read them. */
  registers?: Record<string, unknown>;
  /** More variables, which hold finished HTML that `autoEscape` leaves alone. */
  html?: Readonly<Record<string, string>>;
}

export interface Template {
  /** In `warn` mode, the markup that `strict` would have refused. */
  readonly warnings: readonly LiquidError[];
  /** @throws {LiquidError} */
  render(assigns?: object, options?: RenderOptions): string;
}

const ERROR_MODES: readonly string[] = ['lax', 'warn', 'strict', 'strict2'];

function engineLimits(given: Limits): EngineLimits {
  const limits = { ...DEFAULT_ENGINE_LIMITS };
  for (const name of ['depth', 'iterations', 'outputSize'] as const) {
    limits[name] = given[name] ?? limits[name];
    if (!(limits[name] >= 0)) throw new TypeError(`limits.${name} is ${limits[name]}, but must be 0 or more`);
  }
  return { ...limits, rangeSize: Math.min(limits.rangeSize, limits.iterations) };
}

export class Liquid {
  readonly #engine: Engine;

  constructor(options: LiquidOptions = {}) {
    const { errorMode = 'lax', fileSystem, strictVariables, strictFilters, autoEscape } = options;
    if (!ERROR_MODES.includes(errorMode)) {
      throw new TypeError(`errorMode is '${errorMode}', but must be one of ${ERROR_MODES.join(', ')}`);
    }
    const limits = engineLimits(options.limits ?? {});
    const engine = new Engine({ errorMode, fileSystem, strictVariables, strictFilters, autoEscape, limits });
    const unchanged = filter(0, 0, (input) => input);
    if (autoEscape) engine.filters.set('raw', unchanged).set('no_escape', unchanged);
    for (const [name, apply] of Object.entries(options.filters ?? {})) engine.filters.set(name, adaptFilter(apply));
    for (const [name, run] of Object.entries(options.tags ?? {})) engine.tags.set(name, adaptTag(run, false));
    for (const [name, run] of Object.entries(options.blocks ?? {})) engine.tags.set(name, adaptTag(run, true));
    this.#engine = engine;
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
      render(assigns = {}, { registers = {}, html } = {}) {
        const context = new Context(engine, new Border(engine.zone, registers).globalsOf(assigns), registers);
        if (html) for (const [variable, text] of Object.entries(html)) context.capture(variable, text);
        return render(context);
      },
    };
  }
}

/** Templates by name. */
export function memoryFileSystem(templates: Readonly<Record<string, string>>): FileSystem {
  return { read: (name) => (Object.hasOwn(templates, name) ? templates[name] : undefined) };
}
