// The `kramdown:` settings of a site, which a document can change with `{::options /}`.
import type { LineNumberOptions } from '../highlight/index.js';
import { deepMerge, type Hash, isTruthy, toList, toText, type Value } from '../values/index.js';

export interface CodeOptions extends LineNumberOptions {
  isEnabled: boolean;
  defaultLanguage: string;
  /** Whether code in no language is wrapped as highlighted code. */
  wrapsPlainText: boolean;
  hasLineNumbers: boolean;
  isWrapped: boolean;
  cssClass: string;
}

export interface Options {
  maxNesting: number;
  /** As the user wrote them. */
  written: Hash;
  isGfm: boolean;
  /** Whether a list, heading, quote or fence may start right below a line of text. */
  blocksInterrupt: boolean;
  hardWrap: boolean;
  typography: boolean;
  autoIds: boolean;
  autoIdStripping: boolean;
  idPrefix: string;
  headingOffset: number;
  tocLevels: number[];
  parseBlockHtml: boolean;
  parseSpanHtml: boolean;
  entityOutput: string;
  /** The entities for ‘ ’ “ and ”. */
  smartQuotes: string[];
  typographicSymbols: Hash;
  removeCjkLineBreaks: boolean;
  firstFootnote: number;
  footnotePrefix: string;
  footnoteBacklink: string;
  footnoteBacklinkInline: boolean;
  hasMathEngine: boolean;
  linkDefinitions: Hash;
  blockCode: CodeOptions;
  spanCode: CodeOptions;
}

export const DEFAULT_MARKDOWN_DEPTH = 200;
/** The parser recurses, and must stay within the call stack. */
const DEEPEST_SAFE_NESTING = 500;
/** The space keeps it out of reach of `{::options /}`. */
const NESTING_KEY = 'nesting limit';

function hashAt(settings: Hash, key: string): Hash {
  const value = settings.get(key);
  return value instanceof Map ? value : new Map();
}

function flagAt(settings: Hash, key: string, otherwise: boolean): boolean {
  return settings.has(key) ? isTruthy(settings.get(key)) && settings.get(key) !== 'false' : otherwise;
}

/** Old configs write Ruby's symbols, such as `:as_char`. */
function nameOf(value: Value | undefined): string {
  return toText(value).trim().replace(/^:/, '');
}

function namesIn(value: Value): string[] {
  return (typeof value === 'string' ? value.split(',') : toList(value)).map(nameOf);
}

function readLevels(value: Value): number[] {
  const [, first, last] = /^(\d)\.\.(\d)$/.exec(toText(value)) ?? [];
  if (first === undefined) return namesIn(value).map(Number);
  return [1, 2, 3, 4, 5, 6].filter((level) => level >= Number(first) && level <= Number(last));
}

function readCodeOptions(written: Hash, kind: 'block' | 'span'): CodeOptions {
  const shared = hashAt(written, 'syntax_highlighter_opts');
  const settings = deepMerge(shared, hashAt(shared, kind));
  const text = (key: string): string | undefined => toText(settings.get(key)) || undefined;
  return {
    isEnabled: nameOf(written.get('syntax_highlighter')) === 'rouge' && !flagAt(settings, 'disable', false),
    defaultLanguage: text('default_lang') ?? 'plaintext',
    wrapsPlainText: flagAt(written, 'guess_lang', true),
    hasLineNumbers: flagAt(settings, 'line_numbers', false),
    isWrapped: flagAt(settings, 'wrap', true),
    cssClass: text('css_class') ?? 'highlight',
    startLine: Number(text('start_line') ?? 1),
    tableClass: text('table_class'),
    gutterClass: text('gutter_class'),
    codeClass: text('code_class'),
  };
}

export function optionsFrom(written: Hash): Options {
  const isGfm = nameOf(written.get('input') ?? 'GFM').toUpperCase() === 'GFM';
  const quirks = namesIn(written.get('gfm_quirks') ?? 'paragraph_end');
  return {
    written,
    isGfm,
    blocksInterrupt: isGfm && quirks.includes('paragraph_end'),
    hardWrap: isGfm && flagAt(written, 'hard_wrap', false),
    typography: !isGfm || !quirks.includes('no_auto_typographic'),
    autoIds: flagAt(written, 'auto_ids', true),
    autoIdStripping: isGfm || flagAt(written, 'auto_id_stripping', false),
    idPrefix: toText(written.get('auto_id_prefix')),
    headingOffset: Number(toText(written.get('header_offset'))) || 0,
    tocLevels: readLevels(written.get('toc_levels') ?? '1..6'),
    parseBlockHtml: flagAt(written, 'parse_block_html', false),
    parseSpanHtml: flagAt(written, 'parse_span_html', true),
    entityOutput: nameOf(written.get('entity_output') ?? 'as_char'),
    smartQuotes: namesIn(written.get('smart_quotes') ?? 'lsquo,rsquo,ldquo,rdquo'),
    typographicSymbols: hashAt(written, 'typographic_symbols'),
    removeCjkLineBreaks: flagAt(written, 'remove_line_breaks_for_cjk', false),
    firstFootnote: /^-?\d+$/.test(toText(written.get('footnote_nr'))) ? Number(written.get('footnote_nr')) : 1,
    footnotePrefix: toText(written.get('footnote_prefix')),
    footnoteBacklink: toText(written.get('footnote_backlink') ?? '&#8617;'),
    footnoteBacklinkInline: flagAt(written, 'footnote_backlink_inline', false),
    hasMathEngine: !written.has('math_engine') || !['', 'nil'].includes(nameOf(written.get('math_engine'))),
    linkDefinitions: hashAt(written, 'link_defs'),
    maxNesting: Math.min(Number(toText(written.get(NESTING_KEY))) || DEFAULT_MARKDOWN_DEPTH, DEEPEST_SAFE_NESTING),
    blockCode: readCodeOptions(written, 'block'),
    spanCode: readCodeOptions(written, 'span'),
  };
}

export function readOptions(config: Hash): Options {
  const written = new Map(hashAt(config, 'kramdown'));
  if (!isTruthy(written.get('syntax_highlighter'))) {
    written.set('syntax_highlighter', config.get('highlighter') || 'rouge');
  }
  written.set(NESTING_KEY, hashAt(config, 'limits').get('markdown_depth') ?? null);
  return optionsFrom(written);
}
