// Which way a quote curls depends on the plain character before it if there is one, and else on what follows.
import { documentOf } from '../document.js';
import { characterOf } from '../entities.js';
import { pushCharacter, type SpanRule, spansOf, takeText } from './state.js';

const WORD = String.raw`[\p{L}\p{M}\p{N}_]`;
const PUNCTUATION = String.raw`[!"#$%'()*+,\-./:;<=>?@[\\\]^\x60{|}~]`;
const BEFORE_EMPHASIS = /^.[_*]{1,2}[^ \t-\r]/;
const BEFORE_PUNCTUATION = new RegExp(String.raw`^.(?:${PUNCTUATION}(?!${WORD})|_(?=${WORD}))(?!\.\.)`, 'u');
const BEFORE_WORD_END = new RegExp(String.raw`^.(?:[ \t-\r]|s(?!${WORD})|$)`, 'u');
const NESTED_OPENERS = /^(?:"'|'")\w/;
const DECADE = /^'\d\ds/;

type Curl = 'open' | 'close' | 'straight';

/** How to write the quote that `text` starts with, and the next one if the two go together. */
function curlsOf(text: string, before: string | undefined): Curl[] {
  if (before !== undefined && !/[ \t-\r]/.test(before)) return ['[{(-'.includes(before) ? 'open' : 'close'];
  if (before === undefined && BEFORE_EMPHASIS.test(text)) return ['open'];
  if (before === undefined && BEFORE_PUNCTUATION.test(text)) return ['close'];
  if (NESTED_OPENERS.test(text)) return ['open', 'open'];
  if (DECADE.test(text)) return ['close'];
  if (before !== undefined) return ['open'];
  if (text[1] === '"' || text[1] === "'") return ['straight', 'close'];
  return [BEFORE_WORD_END.test(text) ? 'close' : 'open'];
}

export const smartQuote: SpanRule = (state, silent) => {
  const { src, pos } = state;
  if (silent || (src[pos] !== '"' && src[pos] !== "'")) return false;
  const { options } = documentOf(state.env);
  const isAfterPlain = spansOf(state).plainEnd === pos && src[pos - 1] !== '\\';
  for (const curl of curlsOf(src.slice(pos, pos + 5), isAfterPlain ? src[pos - 1] : undefined)) {
    if (curl === 'straight') {
      takeText(state, 1);
      continue;
    }
    const index = (src[state.pos] === '"' ? 2 : 0) + (curl === 'close' ? 1 : 0);
    const usual = '‘’“”'.charAt(index);
    pushCharacter(state, characterOf(options.smartQuotes[index] ?? '') ?? usual, options).content = usual;
    state.pos++;
  }
  return true;
};
