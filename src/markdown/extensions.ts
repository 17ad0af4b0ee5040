// `{::comment}`, `{::nomarkdown}` and `{::options /}`, which are written the same as blocks and as spans.
import { parseYaml } from '../formats/index.js';
import { SourceText } from '../problems/index.js';
import { Zone } from '../values/index.js';
import { LIST_TEXT, readAttributeList } from './attribute-list.js';
import type { Document } from './document.js';
import { matchAt } from './html.js';
import { optionsFrom } from './options.js';

const OPENER = String.raw`\{::(comment|nomarkdown|options)(?:\s(${LIST_TEXT}?)?)?(/?)\}`;
const SPAN_OPENER = new RegExp(OPENER, 'y');
const BLOCK_OPENER = new RegExp(String.raw` {0,3}${OPENER}[ \t]*\n`, 'y');

export interface Extension {
  name: string;
  /** Undefined when it writes nothing. */
  html: string | undefined;
  end: number;
}

function htmlFor(name: string, body: string, settings: Map<string, string>): string | undefined {
  if (name === 'comment') return `<!-- ${body} -->`;
  const formats = settings.get('type')?.match(/\S+/g);
  return name === 'nomarkdown' && (!formats || formats.includes('html')) ? body : undefined;
}

function setOptions(settings: Map<string, string>, document: Document): void {
  const written = new Map(document.options.written);
  for (const [key, text] of settings) {
    const isHash = text.startsWith('{');
    written.set(key, isHash ? parseYaml(new SourceText(text, `{::options ${key}}`), Zone.utc) : text);
  }
  document.options = optionsFrom(written);
}

/** Reads the extension at `position`, and applies it to the document if it sets options. */
export function readExtension(
  text: string,
  position: number,
  isBlock: boolean,
  document: Document,
): Extension | undefined {
  const opener = matchAt(isBlock ? BLOCK_OPENER : SPAN_OPENER, text, position);
  if (!opener) return undefined;
  const [written, name = '', list = '', hasNoBody] = opener;
  const settings = readAttributeList(list).attributes;
  const extension: Extension = { name, html: undefined, end: position + written.length };
  if (!hasNoBody) {
    const closerSource = String.raw`\{:/(?:${name})?\}`;
    const closerPattern = new RegExp(isBlock ? String.raw`(?<=\n) {0,3}${closerSource} *\n` : closerSource, 'g');
    const closer = matchAt(closerPattern, text, extension.end);
    if (!closer) return undefined;
    extension.html = htmlFor(name, text.slice(extension.end, closer.index - Number(isBlock)), settings);
    extension.end = closerPattern.lastIndex;
  }
  if (name === 'options') setOptions(settings, document);
  return extension;
}
