// Joins a site's settings to the Sass compiler, and the compiler's messages to the site's files.
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, posix, relative, resolve, sep } from 'node:path';
import { type Problem, ProblemError } from '../problems/index.js';
import { SASS_STYLES, type SassJob, type SassMessage, type SassResult, startSass } from '../sass/index.js';
import { isInside, type Page, toRelativePath } from '../site/index.js';
import { compareStrings, toList, toText, ValueError } from '../values/index.js';
import type { Result } from './memory.js';
import type { SiteView } from './view.js';

/** The folders that a load path with `*` in it stands for. */
function expand(path: string): string[] {
  const parts = path.split(sep);
  const at = parts.findIndex((part) => part.includes('*'));
  if (at < 0) return statSync(path, { throwIfNoEntry: false })?.isDirectory() ? [path] : [];
  const parent = parts.slice(0, at).join(sep);
  const pattern = new RegExp(`^${parts[at]?.replace(/[^\w*]/g, '\\$&').replace(/\*+/g, '.*')}$`);
  const names = existsSync(parent) ? readdirSync(parent).sort(compareStrings) : [];
  return names
    .filter((name) => pattern.test(name))
    .flatMap((name) => expand(join(parent, name, ...parts.slice(at + 1))));
}

/** The names that could answer an import of this file: itself, with or without `_`, and a folder of its name. */
function stemOf(name: string): string {
  return name.replace(/^_|(?:\.import)?\.(?:s[ac]ss|css)$/g, '');
}

export class Stylesheets {
  readonly #queued = new Map<Page, string>();
  /** Jobs that were started ahead, by page. */
  readonly #started = new Map<Page, () => SassResult>();

  readonly #texts = new Map<string, () => Result>();
  readonly #startedAt = Date.now();

  constructor(private readonly view: SiteView) {}

  /** The folders in which imports are looked for, apart from the stylesheet's own. */
  get loadPaths(): string[] {
    const { config, folders, source } = this.view.site;
    const settings = config.section('sass');
    const own = toText(settings.get('sass_dir')) || '_sass';
    const written = [...toList(settings.get('load_paths')).map(toText), own];
    const confine = (path: string): string => (config.flag('safe') ? toRelativePath(path, source.root) : path);
    const themes = folders.slice(1).map((theme) => theme.absolute('_sass'));
    return [...written.map((path) => resolve(source.root, confine(path))), ...themes].flatMap(expand);
  }

  /** Sass may read from anywhere, so these facts come from the disk and not from what the watcher has seen. */
  answer(subject: string, field: string): string | string[] | undefined {
    if (field === 'load paths') return this.loadPaths.map((path) => this.#nameOf(path));
    const path = resolve(this.view.site.source.root, subject);
    const stats = statSync(path, { throwIfNoEntry: false });
    if (field === 'text') return stats?.isFile() ? readFileSync(path, 'latin1') : undefined;
    return stats?.isDirectory() ? readdirSync(path).filter((name) => stemOf(name) === field.slice(1)) : undefined;
  }

  queue(page: Page, text: string): void {
    this.#queued.set(page, text);
  }

  /** Lets the compiler work on the queued stylesheets while the pages before them are rendered. */
  startQueued(): void {
    if (this.#queued.size === 0) return;
    for (const [page, text] of this.#queued)
      this.#started.set(page, startSass(this.#jobFor(text, page.extension, page)));
    this.#queued.clear();
  }

  /** For `scssify` and `sassify`. */
  convertText(text: string, extension: string, warn: (problem: Problem) => void): string {
    // A layout that inlines its styles asks for the same text on every page.
    const compile = (): Result => {
      const job = this.#jobFor(text, extension);
      return this.#finish(job, startSass(job)(), undefined);
    };
    const shared = this.#texts.get(extension + text) ?? this.view.memory.share(compile);
    this.#texts.set(extension + text, shared);
    const { text: css, warnings = [] } = shared();
    for (const warning of warnings) warn(warning);
    // In the middle of a page, a byte-order mark would become part of the first selector.
    return css.replace(/^\ufeff/, '');
  }

  convertPage(page: Page, text: string): Result {
    this.startQueued();
    const job = this.#jobFor(text, page.extension, page);
    const wait = this.#started.get(page) ?? startSass(job);
    this.#started.delete(page);
    const compiled = wait();
    const result = this.#finish(job, compiled, page);
    if (!compiled.sourceMap) return result;
    // Relative to where the map will lie, as if the source were laid over the output.
    const sources = compiled.sourceMap.sources.map((path) => this.#sourceUrl(path, page));
    const name = posix.basename(page.outputPath);
    this.view.dropFor(page).get('url');
    return {
      ...result,
      text: `${result.text}\n/*# sourceMappingURL=${encodeURIComponent(name)}.map */`,
      sourceMap: JSON.stringify({ ...compiled.sourceMap, file: name, sources }),
    };
  }

  #sourceUrl(path: string, page: Page): string {
    const folder = this.view.site.folders.find(({ root }) => isInside(path, root)) ?? this.view.site.source;
    return posix.relative(posix.dirname(page.outputPath), relative(folder.root, path).split(sep).join('/'));
  }

  #nameOf(path: string): string {
    return relative(this.view.site.source.root, path).split(sep).join('/');
  }

  #jobFor(text: string, extension: string, page?: Page): SassJob {
    const { site } = this.view;
    const { config, folders, source } = site;
    const settings = config.section('sass');
    const file = source.absolute(page?.path ?? 'stylesheet');
    const beside = page ? folders.map((folder) => dirname(folder.absolute(page.path))) : [];
    return {
      text,
      file,
      isIndented: extension.toLowerCase() === '.sass',
      style: SASS_STYLES.find((style) => style === toText(settings.get('style')).replace(/^:/, '')),
      wantsDart: settings.get('implementation') === 'sass-embedded',
      loadPaths: [...this.loadPaths, ...beside, source.root],
      confinedTo: config.flag('safe') ? folders.map(({ realRoot }) => realRoot) : undefined,
      wantsSourceMap: page !== undefined && site.hasSourceMap(page),
      isVerbose: config.flag('verbose'),
    };
  }

  /** Notes each loaded file, and every place where a new file could take its place. */
  #noteReads({ loadPaths }: SassJob, loadedFiles: readonly string[]): void {
    this.view.read('sass', '', 'load paths');
    // The compiler read the files a moment ago. One that has changed since may not be what it saw.
    const isFresh = (file: string): boolean =>
      (statSync(file, { throwIfNoEntry: false })?.ctimeMs ?? Infinity) > this.#startedAt;
    if (loadedFiles.some(isFresh)) this.view.memory.noteUntracked();
    const origins = [...new Set([...loadPaths, ...loadedFiles.map(dirname)])];
    for (const file of loadedFiles) {
      this.view.read('sass', this.#nameOf(file), 'text');
      const ways = origins.filter((origin) => isInside(file, origin)).map((origin) => relative(origin, file));
      for (const place of new Set(ways.flatMap((way) => origins.map((origin) => join(origin, way))))) {
        // `a/_index.scss` can lose to a new `a.scss`.
        const rivals = stemOf(posix.basename(this.#nameOf(place))) === 'index' ? [place, dirname(place)] : [place];
        for (const rival of rivals) {
          this.view.read('sass', this.#nameOf(dirname(rival)), `=${stemOf(relative(dirname(rival), rival))}`);
        }
      }
    }
  }

  #finish(job: SassJob, { css, error, warnings, loadedFiles }: SassResult, page: Page | undefined): Result {
    const toProblem = ({ file, line, ...rest }: SassMessage): Problem => {
      if (file) return { ...rest, file: this.#nameOf(file), line };
      if (!page || line === undefined) return { message: rest.message, file: page?.source.file };
      return { ...rest, file: page.source.file, line: line + page.source.firstLine - 1 };
    };
    // An error in a filter's text is blamed on the template that calls the filter.
    if (error && !page && !error.file) throw new ValueError(error.message);
    if (error) throw new ProblemError(toProblem(error));
    if (this.view.memory.isTracking) this.#noteReads(job, loadedFiles);
    return { text: css ? `${css}\n` : '', warnings: warnings.map(toProblem) };
  }
}
