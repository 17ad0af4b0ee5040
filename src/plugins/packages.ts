import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

/** The file that an `exports` entry names for `import`. */
function targetOf(entry: unknown): string | undefined {
  if (typeof entry === 'string') return entry;
  if (typeof entry !== 'object' || entry === null) return undefined;
  const chosen = Object.entries(entry).find(([key]) => ['.', 'node', 'import', 'default', '0'].includes(key));
  return targetOf(chosen?.[1]);
}

/** The main module of an npm package that is installed for the site in `folder`. */
export function resolvePackage(name: string, folder: string): string | undefined {
  if (!/^(?:@[\w.-]+\/)?\w[\w.-]*$/.test(name)) return undefined;
  const require = createRequire(join(folder, 'package.json'));
  const root = require.resolve
    .paths(name)
    ?.map((modules) => join(modules, name))
    .find((path) => existsSync(join(path, 'package.json')));
  if (!root) return undefined;
  // `require` alone would not find a package that can only be imported.
  const { exports } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')) as { exports?: unknown };
  const target = targetOf(exports);
  try {
    return require.resolve(target ? join(root, target) : root);
  } catch {
    return undefined;
  }
}
