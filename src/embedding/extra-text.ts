import textile from 'textile-js';
import type { Filter } from '../liquid/public.js';
import { escapeHtml, escapeXml, fromJavaScript, toText, Zone } from '../values/index.js';
import { fieldOf } from './fields.js';

/** The Latin letters that Unicode does not split into a plain letter and a mark. */
const PLAIN_LETTERS: ReadonlyMap<string, string> = new Map(
  'ß ss,æ ae,Æ AE,œ oe,Œ OE,ø o,Ø O,đ d,Đ D,ð d,Ð D,ł l,Ł L,þ th,Þ Th,ı i'
    .split(',')
    .map((pair) => [pair.charAt(0), pair.slice(2)]),
);

function textOf(input: unknown): string {
  return toText(fromJavaScript(input, Zone.system));
}

function stripAccents(text: string): string {
  // In other scripts the marks are part of the letters.
  const unmarked = text.normalize('NFD').replace(/(\p{Script=Latin})\p{M}+/gu, '$1');
  return unmarked.normalize('NFC').replace(/[\u00c0-\u017f]/g, (letter) => PLAIN_LETTERS.get(letter) ?? letter);
}

export function textFilters(defaultLocale: string): Record<string, Filter> {
  return {
    country_name(input, locale) {
      if (!/^[a-z]{2}$/i.test(textOf(input))) return input;
      const names = new Intl.DisplayNames(String(locale ?? defaultLocale), { type: 'region' });
      return names.of(textOf(input).toUpperCase());
    },
    downcase_first: (input) => textOf(input).replace(/\S+/, (word) => word.toLowerCase()),
    squeeze: (input, only) =>
      textOf(input).replace(/(.)\1+/gsu, (run, character: string) =>
        only === undefined || textOf(only).includes(character) ? character : run,
      ),
    escape_xml: (input) => escapeXml(textOf(input)),
    raw: (input) => input,
    no_escape: (input) => input,
    textilize: (input) => textile(textOf(input)),
    strip_accents: (input) => stripAccents(textOf(input)),
    link_to(input, label) {
      const url = fieldOf(input, 'url', this);
      if (typeof url !== 'string') throw new Error("link_to needs a page, or something else that has a 'url'");
      const text = textOf(label ?? fieldOf(input, 'title', this) ?? url);
      return `<a href="${escapeHtml(url)}">${escapeHtml(text)}</a>`;
    },
  };
}
