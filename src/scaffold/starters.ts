// `lsg new` and `lsg new-theme` copy folders from starters/.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { ProblemError } from '../problems/index.js';
import { strftime, Time, Zone } from '../values/index.js';
import { exists, writeNewFile } from './new-file.js';

/** Relative to the bundle in dist/. */
const STARTERS = fileURLToPath(new URL('../starters', import.meta.url));

/** Returns the files that were there already, and were kept. */
function copyStarters(names: readonly string[], target: string, isForced: boolean): string[] {
  if (!isForced && exists(target) && readdirSync(target).some((name) => name !== '.git')) {
    throw new ProblemError({ message: `${target} is not empty` });
  }
  const today = strftime(Time.fromMilliseconds(Date.now(), Zone.system), '%F');
  const kept: string[] = [];
  for (const starter of names.map((name) => join(STARTERS, name))) {
    for (const file of readdirSync(starter, { recursive: true, encoding: 'utf8' })) {
      if (statSync(join(starter, file)).isDirectory()) continue;
      // npm leaves some dotfiles out of a package, so the starters spell the dot out.
      const path = join(target, file.replace(/^dot-/, '.').replace('TODAY', today));
      if (exists(path)) kept.push(path);
      else writeNewFile(path, readFileSync(join(starter, file), 'utf8').replaceAll('THEME_NAME', basename(target)));
    }
  }
  return kept;
}

export function createSite(path: string, { blank = false, force = false }): string[] {
  return copyStarters(['every-site', blank ? 'blank-site' : 'site'], resolve(path), force);
}

export function createTheme(path: string): void {
  if (!/^[a-z\d][a-z\d._-]*$/.test(basename(resolve(path)))) {
    throw new ProblemError({ message: "a theme's name is made of small letters, digits and dashes" });
  }
  copyStarters(['theme'], resolve(path), false);
}
