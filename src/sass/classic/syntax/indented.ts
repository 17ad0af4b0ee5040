// The indented syntax of `.sass` files, as SCSS with the same line numbers.

/** Code, with what may hold a `//` that starts no comment, up to a comment at the end of the line. */
const CODE = /^(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|url\([^)]*\)|\/\*.*?\*\/(?=.*\S)|[^/]|\/(?![/*]))*/;
/** `:color red`, the oldest way to write a declaration. */
const COLON_FIRST = /^:([\w-]+) +(?=\S)/;
const DECLARATION = /^\s*[\w-]+: /;

interface Entry {
  readonly indent: number;
  readonly isComment: boolean;
  /** Counted from 0. */
  readonly lastLine: number;
}

/** Like libsass, it counts a tab as it does a space, so the files of one theme may mix them. */
function indentOf(line: string): number {
  return line.search(/\S/);
}

/** The last of the lines that are indented under the one at `start`. */
function endOfBlock(lines: readonly string[], start: number): number {
  const outer = indentOf(lines[start] ?? '');
  let end = start;
  for (let at = start + 1; at < lines.length; at++) {
    const indent = indentOf(lines[at] ?? '');
    if (indent > outer) end = at;
    else if (indent >= 0) break;
  }
  return end;
}

function quoteImports(list: string): string {
  if (/["'(]/.test(list)) return list;
  return list.replace(/[^\s,]+/g, '"$&"');
}

function spelledOut(code: string, hasBody: boolean): string {
  if (code.startsWith('=')) return `@mixin ${code.slice(1)}`;
  if (/^\+[\w-]/.test(code)) return `@include ${code.slice(1)}`;
  if (code.startsWith('@import ')) return `@import ${quoteImports(code.slice('@import '.length))}`;
  return hasBody ? code.replace(/^\\(?=:)/, '') : code.replace(COLON_FIRST, '$1: ');
}

/** Rewrites the comment at `start`, and returns its last line. A comment runs as far as its indentation does. */
function rewriteComment(lines: string[], start: number): number {
  const end = endOfBlock(lines, start);
  if (lines[start]?.trimStart().startsWith('//')) lines.fill('', start, end + 1);
  else if (!lines[end]?.trimEnd().endsWith('*/')) lines[end] += ' */';
  return end;
}

/** Rewrites each line but for its ending, and lists the statements. */
function readEntries(lines: string[]): Entry[] {
  const entries: Entry[] = [];
  let continuedIndent: number | undefined;
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at] ?? '';
    const indent = indentOf(line);
    if (indent < 0) continue;
    if (/^\s*\/[/*]/.test(line)) {
      at = rewriteComment(lines, at);
      if (lines[at] !== '' && continuedIndent === undefined) entries.push({ indent, isComment: true, lastLine: at });
      continue;
    }
    const code = CODE.exec(line)?.[0].trim() ?? '';
    const following = lines[at + 1] ?? '';
    // A comma after the last selector is a slip that libsass forgives.
    const continues = code.endsWith(',') && !(indentOf(following) > indent && DECLARATION.test(following));
    lines[at] = line.slice(0, indent) + spelledOut(code, continues || endOfBlock(lines, at) > at);
    continuedIndent ??= indent;
    if (continues) continue;
    entries.push({ indent: continuedIndent, isComment: false, lastLine: at });
    continuedIndent = undefined;
  }
  return entries;
}

export function indentedToScss(text: string): string {
  const lines = text.split('\n');
  const entries = readEntries(lines);
  const openIndents: number[] = [];
  for (const [index, { indent, isComment, lastLine }] of entries.entries()) {
    const nextIndent = entries[index + 1]?.indent ?? 0;
    const opens = !isComment && nextIndent > indent;
    if (opens) openIndents.push(indent);
    if (!isComment) lines[lastLine] += opens ? ' {' : ';';
    for (; (openIndents.at(-1) ?? -1) >= nextIndent; openIndents.pop()) lines[lastLine] += ' }';
  }
  return lines.join('\n');
}
