// What `lsg/liquid/node` exports: the parts of embedding that read files.
import { readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname, extname, isAbsolute, join, relative, sep } from 'node:path';
import { decodeText } from '../formats/index.js';
import { type FileSystem, Liquid, type LiquidOptions, type Template } from '../liquid/public.js';

function readText(path: string): string {
  return decodeText(readFileSync(path)).text;
}

function readInside(root: string, name: string): string | undefined {
  const path = join(root, name);
  try {
    if (!statSync(path).isFile()) return undefined;
  } catch {
    // A template chose the name, so it may be no valid path at all.
    return undefined;
  }
  const way = relative(realpathSync(root), realpathSync(path));
  return way.startsWith(`..${sep}`) || isAbsolute(way) ? undefined : readText(path);
}

/** Templates under `root`, named with or without `extension`. Neither `..` nor a link leads out of it. */
export function diskFileSystem(root: string, extension = '.liquid'): FileSystem {
  return { read: (name) => readInside(root, name.endsWith(extension) ? name : name + extension) };
}

export interface ExpressOptions extends LiquidOptions {
  /** The template that wraps each view, and has it as `content`. A `layout` local overrides it, and false is none. */
  layout?: string;
}

export type ViewEngine = (path: string, locals: object, done: (error: unknown, html?: string) => void) => void;

interface ExpressLocals {
  settings?: { views?: string | string[] };
  layout?: unknown;
  registers?: Record<string, unknown>;
  _locals?: unknown;
  cache?: unknown;
}

/** For `app.engine('liquid', expressEngine())`. Layouts and includes are found in the app's `views` folders. */
export function expressEngine(options: ExpressOptions = {}): ViewEngine {
  const engines = new Map<string, Liquid>();
  const compiled = new Map<string, { text: string; template: Template }>();

  function render(path: string, locals: ExpressLocals): string {
    // Express adds its own settings to the locals, and they may hold secrets.
    const { settings, layout = options.layout, registers, _locals, cache, ...assigns } = locals;
    const disks = [settings?.views ?? dirname(path)].flat().map((root) => diskFileSystem(root, extname(path)));
    const fileSystem = options.fileSystem ?? {
      read: (name) => disks.map((disk) => disk.read(name)).find((text) => text !== undefined),
    };
    const home = JSON.stringify([settings?.views ?? dirname(path), extname(path)]);
    const liquid = engines.get(home) ?? new Liquid({ ...options, fileSystem });
    engines.set(home, liquid);

    const compile = (name: string, text: string): Template => {
      const known = compiled.get(home + name);
      const template = known?.text === text ? known.template : liquid.parse(text, name);
      compiled.set(home + name, { text, template });
      return template;
    };
    const content = compile(path, readText(path)).render(assigns, { registers });
    if (!layout) return content;
    const layoutText = fileSystem.read(String(layout));
    if (layoutText === undefined) throw new Error(`there is no layout named '${layout}'`);
    return compile(String(layout), layoutText).render(assigns, { registers, html: { content } });
  }

  return (path, locals, done) => {
    let html: string;
    try {
      html = render(path, locals);
    } catch (thrown) {
      done(thrown);
      return;
    }
    done(null, html);
  };
}
