// From the names of Prism's tokens to the short class names that Rouge's stylesheets use.
import type { Token } from 'prismjs';

type Classes = Readonly<Record<string, string>>;

// biome-ignore format: a table
const COMMON: Classes = {
  comment: 'c1', prolog: 'cp', doctype: 'cp', cdata: 'cp', shebang: 'c', hashbang: 'c', macro: 'cp',
  keyword: 'k', boolean: 'kc', null: 'kc', atrule: 'k', rule: 'k', important: 'cp', directive: 'k', 'builtin-type': 'kt',
  string: 's', char: 'sc', 'triple-quoted-string': 's', 'string-literal': 's2', 'template-string': 's2',
  'attr-value': 's', regex: 'sr', 'regex-literal': 'sr', symbol: 'ss', url: 'sx', interpolation: 'si',
  number: 'mi', operator: 'o', punctuation: 'p',
  function: 'nf', 'function-definition': 'nf', 'class-name': 'nc', builtin: 'nb', constant: 'no', variable: 'nv',
  tag: 'nt', 'attr-name': 'na', property: 'nl', selector: 'nt', entity: 'ni', namespace: 'nn', key: 'na',
  decorator: 'nd', annotation: 'nd', attribute: 'nd', label: 'nl',
  inserted: 'gi', deleted: 'gd', title: 'gh', bold: 'gs', italic: 'ge',
};

/** '' leaves a token uncoloured. */
const BY_GRAMMAR: Readonly<Record<string, Classes>> = {
  markup: { comment: 'c', punctuation: '', 'attr-equals': 'na' },
  css: { comment: 'c', number: 'm' },
  scss: { number: 'm' },
  ruby: { string: 's2', delimiter: 'si', content: 'n' },
  http: {
    method: 'nf',
    'request-target': 'nn',
    'http-version': 'k',
    'header-name': 'na',
    'header-value': 's',
    'reason-phrase': 'ne',
  },
  haskell: { constant: 'kt' },
  swift: { 'class-name': 'kt' },
  latex: { function: 'k' },
  javascript: { string: 's2' },
  typescript: { string: 's2' },
  json: { string: 's2', operator: 'p' },
  ini: { comment: 'c', key: 'py', value: 's', section: 'nn' },
  toml: { comment: 'c', key: 'py', table: 'nn' },
  properties: { comment: 'c', key: 'py', value: 's' },
};

/** Inside these, a token keeps its parent's class. */
export const SOLID_CLASSES: ReadonlySet<string> = new Set(['c', 'c1', 'cm', 'cp', 'sr', 'gh', 'gs', 'ge']);

/** Undefined for a token that takes its parent's class. */
export function classOf({ type, alias, content }: Token, grammar: string): string | undefined {
  if (type.startsWith('rouge-')) return type.slice('rouge-'.length);
  const own = BY_GRAMMAR[grammar];
  const names = alias ? [type, alias].flat() : [type];
  const name =
    own?.[names.findLast((other) => other in own) ?? ''] ?? COMMON[names.find((other) => other in COMMON) ?? ''];
  if (typeof content !== 'string') return name;
  if (name === 'c1' && content.startsWith('/*')) return 'cm';
  if (name === 's2' && content.startsWith("'")) return 's1';
  return name === 'mi' && content.includes('.') ? 'mf' : name;
}
