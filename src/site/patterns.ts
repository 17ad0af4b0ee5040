// The two kinds of wildcard in a Jekyll config.

const WILDCARD = /\*\*\/|\*+|\?|\[[!^]?[^\]]+\]|\\.|[^\w/]/g;

function toPatternSource(glob: string, crossesFolders: boolean): string {
  return glob.replace(WILDCARD, (part) => {
    if (part === '**/') return crossesFolders ? '.*/' : '(?:[^/]+/)*';
    if (part[0] === '*') return crossesFolders ? '.*' : '[^/]*';
    if (part === '?') return crossesFolders ? '.' : '[^/]';
    if (part.length > 2) return part.replace('[!', '[^').replaceAll('\\', '\\\\');
    const character = part.slice(-1);
    return /[\w\u0080-\uffff]/.test(character) ? character : `\\${character}`;
  });
}

const compiled = new Map<string, RegExp | undefined>();

function compile(source: string): RegExp | undefined {
  if (!compiled.has(source)) {
    try {
      compiled.set(source, new RegExp(source, 's'));
    } catch {
      // A backward range such as [z-a] matches nothing.
      compiled.set(source, undefined);
    }
  }
  return compiled.get(source);
}

/** For `include` and `exclude`: `*` also matches slashes, and a plain pattern matches every path that starts with it. */
export function matchesPattern(written: string, path: string, isDirectory = false): boolean {
  const pattern = written.startsWith('/') ? written.slice(1) : written;
  if (path.startsWith(pattern) || (isDirectory && pattern === `${path}/`)) return true;
  return /[*?[]/.test(pattern) && compile(`^${toPatternSource(pattern, true)}$`)?.test(path) === true;
}

/** For the scope of front matter defaults: whether the glob matches `path`, or a folder that it is in. */
export function matchesScope(glob: string, path: string): boolean {
  const alternatives = toPatternSource(glob, false).replace(
    /\\\{(.*?)\\\}/g,
    (_, list: string) => `(?:${list.replaceAll('\\,', '|')})`,
  );
  return compile(`^${alternatives.replace(/\/$/, '')}(?:/|$)`)?.test(path) === true;
}
