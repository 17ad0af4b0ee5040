// Prism and its grammars load on first use, and synchronously, because rendering is synchronous.
import { createRequire } from 'node:module';
import type * as PrismModule from 'prismjs';
import type { Grammar, TokenStream } from 'prismjs';
import { ADDITIONS, type Addition } from './additions.js';
import { OWN_GRAMMARS } from './grammars.js';

export type Prism = typeof PrismModule;
type Components = Record<string, { require?: string | string[] } | undefined>;

const require = createRequire(import.meta.url);
const grammars = new Map<string, Grammar>();

/** These grammars embed others if they happen to be loaded. Loading them first makes the result the same each time. */
const EMBEDDED: Readonly<Record<string, string[]>> = {
  markdown: ['yaml'],
  http: ['json', 'csp', 'hpkp', 'hsts', 'uri'],
  haml: ['coffeescript', 'erb', 'less', 'markdown', 'scss', 'textile'],
  pug: ['coffeescript', 'ejs', 'handlebars', 'less', 'livescript', 'markdown', 'scss', 'stylus', 'twig'],
  graphql: ['markdown'],
  tap: ['yaml'],
};

let loadedPrism: Prism | undefined;

function prism(): Prism {
  loadedPrism ??= require('prismjs') as Prism;
  return loadedPrism;
}

function loadStockGrammar(name: string): void {
  if (prism().languages[name]) return;
  const { languages } = require('prismjs/components.json') as { languages: Components };
  for (const needed of [languages[name]?.require ?? [], EMBEDDED[name] ?? []].flat()) loadStockGrammar(needed);
  require(`prismjs/components/prism-${name}.js`);
}

/** A copy, since other grammars are made from this one. */
function withAddition(stock: Grammar, addition: Addition | undefined): Grammar {
  if (!addition) return stock;
  const rules = Object.entries(stock);
  const at = rules.findIndex(([name]) => name === addition.before);
  return Object.fromEntries(rules.toSpliced(at, 0, ...Object.entries(addition.rules)));
}

function loadGrammar(name: string): Grammar {
  const own = OWN_GRAMMARS[name];
  if (own) return own;
  loadStockGrammar(name);
  return withAddition(prism().languages[name] ?? {}, ADDITIONS[name]);
}

export function tokenize(code: string, name: string): TokenStream {
  const grammar = grammars.get(name) ?? loadGrammar(name);
  grammars.set(name, grammar);
  if (name in OWN_GRAMMARS) return prism().tokenize(code, grammar);
  // Template languages such as PHP use these hooks to find their code inside HTML.
  const job = { code, grammar, language: name, tokens: [] as TokenStream };
  prism().hooks.run('before-tokenize', job);
  job.tokens = prism().tokenize(job.code, job.grammar);
  prism().hooks.run('after-tokenize', job);
  return job.tokens;
}
