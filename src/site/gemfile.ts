// Reads the usual forms of a Gemfile and its lockfile, without running them.
import type { Folder } from './folder.js';

export interface Gem {
  name: string;
  /** Such as `~> 2.5`. */
  requirements: string[];
  /** Set for a gem that lies in a folder of its own. */
  path: string | undefined;
  isPlugin: boolean;
}

function quotedIn(text: string): string[] {
  return [...text.matchAll(/["']([^"']*)["']/g)].map((match) => match[1] ?? '');
}

export function readGemfile(source: Folder): Gem[] {
  const gems: Gem[] = [];
  /** For each open block, whether it is the plugins' group. */
  const blocks: boolean[] = [];
  for (const written of source.readIfThere('Gemfile')?.text.split('\n') ?? []) {
    const line = written.replace(/(?:^|\s)#.*/, '').trim();
    const namesGroup = /\bjekyll_plugins\b/.test(line);
    const call = /^gem\b[\s(]*((?:["'][^"']*["'][\s,]*)+)/.exec(line);
    if (call) {
      const [name = '', ...requirements] = quotedIn(call[1] ?? '');
      const path = /\bpath(?::|\s*=>)\s*["']([^"']*)/.exec(line)?.[1];
      gems.push({ name, requirements, path, isPlugin: namesGroup || blocks.includes(true) });
    } else if (/\bdo(?:\s*\|.*\|)?$|^(?:if|unless|case|begin)\b/.test(line)) {
      blocks.push(namesGroup);
    } else if (/^end\b/.test(line)) {
      blocks.pop();
    }
  }
  return gems;
}

/** The gems that switch plugins on. Jekyll's own switch for ignoring the Gemfile is honoured. */
export function activeGems(source: Folder): Gem[] {
  return process.env.JEKYLL_NO_BUNDLER_REQUIRE ? [] : readGemfile(source);
}

/** The version that Gemfile.lock has for a gem, and its SHA-256 if that is there too. */
export function lockedGem(source: Folder, name: string): { version: string; checksum: string | undefined } | undefined {
  const lines = source.readIfThere('Gemfile.lock')?.text.split('\n') ?? [];
  const version = lines.find((line) => line.startsWith(`    ${name} (`))?.match(/\((\d[\w.]*)/)?.[1];
  const checksum = lines.find((line) => line.startsWith(`  ${name} (${version}) sha256=`))?.split('sha256=')[1];
  return version === undefined ? undefined : { version, checksum };
}
