// What stays the same from one rebuild to the next, until a config file changes.
import { githubPagesPresets, usesGitHubPages } from '../plugins/index.js';
import type { Problem, Warn } from '../problems/index.js';
import { type Config, Folder, loadConfig } from '../site/index.js';
import { checkDestination } from './destination.js';
import { type BuildOptions, configRequest } from './options.js';

export interface Setting {
  config: Config;
  folders: [Folder, ...Folder[]];
  themePlugins: string[];
  isGitHubPages: boolean;
  /** From reading the config. Every build gives them. */
  warnings: Problem[];
}

/** `warn` is where the folders send their warnings, in this build and in later ones. */
export async function readSetting(options: BuildOptions, warn: Warn): Promise<Setting> {
  const warnings: Problem[] = [];
  const keep: Warn = (problem) => warnings.push(problem);
  const request = configRequest(options);
  let config = loadConfig(request, keep);
  const source = new Folder(config.source, {
    encoding: config.text('encoding'),
    isConfined: config.flag('safe'),
    warn,
  });
  const isGitHubPages = options.githubPages === true || usesGitHubPages(config, source);
  if (isGitHubPages) config = loadConfig({ ...request, presets: githubPagesPresets() }, keep);
  checkDestination(config);
  return { config, folders: [source], themePlugins: [], isGitHubPages, warnings };
}
