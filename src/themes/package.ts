// What a theme's folder holds.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export const THEME_FOLDERS: readonly string[] = ['_layouts', '_includes', '_sass', 'assets', '_data'];

export function looksLikeTheme(folder: string): boolean {
  return THEME_FOLDERS.some((name) => existsSync(join(folder, name)));
}

/** The runtime dependencies that a gemspec names. It is read, never run. */
export function dependenciesIn(gemspec: string): string[] {
  const text = readFileSync(gemspec, 'utf8').replace(/^\s*#.*/gm, '');
  // An installed gem's specification repeats every dependency, of either kind, for old versions of RubyGems.
  const call = text.includes('respond_to? :add_runtime_dependency')
    ? 'add_runtime_dependency'
    : 'add_(?:runtime_)?dependency';
  return [...text.matchAll(new RegExp(String.raw`\.${call}[\s(]+(?:%q<|["'])([\w.-]+)`, 'g'))].map(
    (match) => match[1] ?? '',
  );
}

export function gemspecIn(folder: string): string | undefined {
  const name = readdirSync(folder).find((entry) => entry.endsWith('.gemspec'));
  return name && join(folder, name);
}

/** Whether its package.json has the keyword `lsg-theme`. */
export function isMadeForLsg(folder: string): boolean {
  const manifest = join(folder, 'package.json');
  return existsSync(manifest) && readFileSync(manifest, 'utf8').includes('"lsg-theme"');
}
