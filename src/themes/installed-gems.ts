import { existsSync, readdirSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';
import { dependenciesIn, looksLikeTheme } from './package.js';

export interface InstalledGem {
  version: string;
  root: string;
  dependencies(): string[];
}

/** A `*` stands for any one folder, which is a version of Ruby. */
const IN_HOME = [
  '.gem/ruby/*',
  '.local/share/gem/ruby/*',
  'gems',
  '.rbenv/versions/*/lib/ruby/gems/*',
  '.rvm/gems/*',
  '.rubies/*/lib/ruby/gems/*',
];
const IN_SYSTEM = [
  'var/lib/gems/*',
  'usr/local/lib/ruby/gems/*',
  'usr/lib/ruby/gems/*',
  'usr/share/rubygems-integration/*',
  'usr/share/gems',
  'usr/local/bundle',
  'opt/homebrew/lib/ruby/gems/*',
  'Library/Ruby/Gems/*',
];

export function namesIn(folder: string): string[] {
  try {
    return statSync(folder).isDirectory() ? readdirSync(folder) : [];
  } catch {
    // Most of the usual places do not exist, or are not ours to read.
    return [];
  }
}

function expand(root: string, pattern: string): string[] {
  const step = (folders: string[], part: string): string[] =>
    folders.flatMap((folder) => (part === '*' ? namesIn(folder) : [part]).map((name) => join(folder, name)));
  return pattern.split('/').reduce(step, [root]);
}

/** The versions in folders named `NAME-VERSION`. */
export function versionsIn(folder: string, name: string): string[] {
  const versions = namesIn(folder).flatMap((entry) =>
    entry.startsWith(`${name}-`) ? entry.slice(name.length + 1) : [],
  );
  return versions.filter((version) => /^\d[\w.]*$/.test(version));
}

/** A list for each place where Ruby keeps gems, the site's own bundle first. */
export function installedGems(name: string, source: string): InstalledGem[][] {
  const homes = [
    ...expand(source, 'vendor/bundle/ruby/*'),
    ...[process.env.GEM_HOME, process.env.GEM_PATH].flatMap((list) => list?.split(delimiter) ?? []).filter(Boolean),
    ...IN_HOME.flatMap((pattern) => expand(homedir(), pattern)),
    ...IN_SYSTEM.flatMap((pattern) => expand('/', pattern)),
  ];
  return homes.map((home) => {
    const gems = versionsIn(join(home, 'gems'), name).map((version) => {
      const gemspec = join(home, 'specifications', `${name}-${version}.gemspec`);
      return {
        version,
        root: join(home, 'gems', `${name}-${version}`),
        dependencies: () => (existsSync(gemspec) ? dependenciesIn(gemspec) : []),
      };
    });
    return gems.filter(({ root }) => looksLikeTheme(root));
  });
}
