import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { type Problem, problemOf } from '../problems/index.js';
import { loadConfig } from '../site/index.js';
import { checkDestination } from './destination.js';
import { BuildError, type BuildOptions, configRequest } from './options.js';

/** Removes the destination and the caches, and returns the paths that were there. */
export function clean(options: BuildOptions): string[] {
  const warnings: Problem[] = [];
  try {
    const config = loadConfig(configRequest(options), (warning) => warnings.push(warning));
    checkDestination(config);
    const caches = [config.directory('cache_dir'), '.jekyll-metadata', '.sass-cache'].filter(Boolean);
    const paths = [config.destination, ...caches.map((name) => join(config.source, name))].filter(existsSync);
    for (const path of paths) rmSync(path, { recursive: true, force: true });
    return paths;
  } catch (thrown) {
    throw new BuildError([problemOf(thrown)], warnings, { cause: thrown });
  }
}
