// What stays the same from one rebuild to the next, until a config file or a plugin changes.
import { join, relative } from 'node:path';
import { githubPagesPresets, usesGitHubPages } from '../plugins/index.js';
import type { Problem, Warn } from '../problems/index.js';
import { warmUpSass } from '../sass/index.js';
import { type Config, Folder, isInside, loadConfig, toRelativePath } from '../site/index.js';
import { toText } from '../values/index.js';

import { checkDestination } from './destination.js';
import { type BuildOptions, configRequest } from './options.js';

export interface Setting {
  config: Config;
  folders: [Folder, ...Folder[]];
  themePlugins: string[];
  isGitHubPages: boolean;
  /** The files and folders that all of this follows from. */
  inputs: string[];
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
  const sassFolder = toRelativePath(toText(config.section('sass').get('sass_dir')) || '_sass');
  if (source.stat(sassFolder)) warmUpSass();

  // A plugin's converters decide URLs, which are remembered with the files.
  const pluginFolders = config.list('plugins_dir').map((path) => toRelativePath(path, source.root));
  const ownInputs = ['Gemfile', 'Gemfile.lock', 'package-lock.json', ...pluginFolders.filter(Boolean)];
  const inputs = [...config.files, ...ownInputs.map((path) => join(source.root, path))];
  return { config, folders: [source], themePlugins: [], isGitHubPages, inputs, warnings };
}

/** False when the change is to the setting itself, which must then be read again. */
export function forgetChange({ inputs, folders }: Setting, path: string): boolean {
  if (inputs.some((input) => isInside(path, input) || isInside(input, path))) return false;
  for (const folder of folders) {
    if (isInside(path, folder.root)) folder.forget(toRelativePath(relative(folder.root, path)));
  }
  return true;
}
