// Finds, reads and parses what a stylesheet imports.
import { isUtf8 } from 'node:buffer';
import { readFileSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { indentedToScss } from './syntax/indented.js';
import { parseStylesheet } from './syntax/statements.js';
import type { Body, Source } from './syntax/tree.js';
import { Unsupported } from './unsupported.js';

/** A theme's stylesheets often share all their imports, and a rebuild changes few of them. */
const parsedFiles = new Map<string, { readonly text: string; readonly body: Body }>();

export function parseText(content: string, isIndented: boolean, file?: string): Body {
  const written = content.replace(/^\ufeff/, '').replaceAll('\r\n', '\n');
  return parseStylesheet({ file, written, text: isIndented ? indentedToScss(written) : written });
}

function parseFile(file: string): Body {
  const bytes = readFileSync(file);
  if (!isUtf8(bytes)) throw new Unsupported(`the encoding of ${basename(file)}`);
  const text = bytes.toString();
  const known = parsedFiles.get(file);
  const body = known?.text === text ? known.body : parseText(text, file.endsWith('.sass'), file);
  parsedFiles.set(file, { text, body });
  return body;
}

/** `path`, as a partial or not, with one of `extensions`. */
function fileAt(path: string, extensions: readonly string[]): string | undefined {
  const stems = [join(dirname(path), `_${basename(path)}`), path];
  const candidates = extensions.flatMap((extension) => stems.map((stem) => stem + extension));
  const files = candidates.filter((file) => statSync(file, { throwIfNoEntry: false })?.isFile());
  if (files.length > 1) throw new Unsupported(`an import that could be ${files.join(' or ')}`);
  return files[0];
}

function fileFor(path: string): string | undefined {
  if (/\.s[ac]ss$/.test(path)) return fileAt(path, ['']);
  const sass = ['.scss', '.sass'];
  return fileAt(path, sass) ?? fileAt(path, ['.css']) ?? fileAt(join(path, 'index'), sass);
}

export class Importer {
  readonly loadedFiles = new Set<string>();

  constructor(private readonly loadPaths: readonly string[]) {}

  load(path: string, from: Source): Body {
    for (const folder of from.file ? [dirname(from.file), ...this.loadPaths] : this.loadPaths) {
      const file = fileFor(resolve(folder, path));
      if (file === undefined) continue;
      this.loadedFiles.add(file);
      return parseFile(file);
    }
    throw new Unsupported(`the import ${path}, which is missing`);
  }
}
