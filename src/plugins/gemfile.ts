// Reads the usual forms of a Gemfile, without running it.
import type { Folder } from '../site/index.js';

export interface Gem {
  name: string;
  /** Such as `~> 2.5`. */
  requirements: string[];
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
      gems.push({ name, requirements, isPlugin: namesGroup || blocks.includes(true) });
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
