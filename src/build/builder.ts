// The pipeline: set up, load, generate, render, write. Nothing is written unless everything has rendered.
import { PluginHost, planPlugins } from '../plugins/index.js';
import { type Problem, problemOf, type Warn } from '../problems/index.js';
import { Converters, Renderer } from '../render/index.js';
import { loadSite, Site } from '../site/index.js';
import { NO_MEMORY } from './no-memory.js';
import { BuildError, type BuildOptions, type BuildResult } from './options.js';
import { collectOutputs } from './outputs.js';
import { distinct } from './problems.js';
import { readSetting } from './setting.js';
import { Writer } from './writer.js';

const PAGES_BETWEEN_REPORTS = 50;

export class Builder {
  #warnings: Problem[] = [];
  readonly #warn: Warn = (problem) => this.#warnings.push(problem);

  constructor(private readonly options: BuildOptions) {}

  /** @throws {BuildError} */
  async build(): Promise<BuildResult> {
    const start = performance.now();
    this.#warnings = [];
    try {
      const { renderer, plugins } = await this.#load();
      await this.#generate(renderer, plugins);
      this.#render(renderer);
      const outputs = collectOutputs(renderer, this.#warn);
      const { config } = renderer.site;
      new Writer(config).write(outputs);
      await plugins.run('afterWrite');

      const pages = [...outputs.values()].filter((output) => typeof output === 'string').length;
      const warnings = distinct(this.#warnings);
      return {
        destination: config.destination,
        pages,
        staticFiles: outputs.size - pages,
        warnings,
        milliseconds: performance.now() - start,
      };
    } catch (thrown) {
      const problems = thrown instanceof BuildError ? thrown.problems : [problemOf(thrown)];
      throw new BuildError(distinct(problems), distinct(this.#warnings), {
        cause: thrown instanceof BuildError ? thrown.cause : thrown,
      });
    }
  }

  async #load(): Promise<{ renderer: Renderer; plugins: PluginHost }> {
    const warn = this.#warn;
    const setting = await readSetting(this.options, warn);
    const { folders, themePlugins, isGitHubPages } = setting;
    for (const warning of setting.warnings) warn(warning);
    const config = setting.config.copy();

    const plan = await planPlugins({ config, source: folders[0], fromTheme: themePlugins, isGitHubPages }, warn);
    const plugins = new PluginHost(config, warn);
    await plugins.setUp(plan.plugins);

    const converters = new Converters(config, plugins.converters, plugins.markdownPlugins);
    const site = new Site(config, folders, (extension) => converters.outputExtensionOf(extension), warn);
    const problems = loadSite(site, warn);
    if (problems.length > 0) throw new BuildError(problems);

    const { explainUnknownTag } = plan;
    const renderer = new Renderer(site, { converters, memory: NO_MEMORY, warn, explainUnknownTag });
    plugins.attach(renderer);
    return { renderer, plugins };
  }

  async #generate({ site }: Renderer, plugins: PluginHost): Promise<void> {
    await plugins.run('afterLoad');
    await plugins.run('generate');
    await plugins.run('beforeRender');
    site.seal();
  }

  /** Goes on after a failure, so that one run reports every mistake. */
  #render(renderer: Renderer): void {
    const { pagesById } = renderer.site;
    const failures: unknown[] = [];
    for (const page of pagesById.values()) renderer.startAhead(page);
    for (const page of pagesById.values()) {
      try {
        renderer.result('output', page);
      } catch (thrown) {
        failures.push(thrown);
      }
      if (page.position % PAGES_BETWEEN_REPORTS === 0) this.options.onProgress?.(page.position, pagesById.size);
    }
    if (failures.length > 0) throw new BuildError(failures.map(problemOf), [], { cause: failures[0] });
  }
}

/**
 * Builds a site, as `lsg build` does. It prints nothing.
 * @throws {BuildError} The destination is then as it was, unless writing itself failed.
 */
export function build(options: BuildOptions = {}): Promise<BuildResult> {
  return new Builder(options).build();
}
