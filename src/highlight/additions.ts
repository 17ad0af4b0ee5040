// Rules that are added to Prism's own grammars, for what Rouge colours and Prism does not.
import type { Grammar } from 'prismjs';

export interface Addition {
  /** The rule of Prism's that they go before. */
  readonly before: string;
  readonly rules: Grammar;
}

const CSS_NUMBER = /(?<![\w#-])-?(?:\d+(?:\.\d+)?|\.\d+)(?:%|[a-z]+)?/i;
const CSS_COLOR = /#[\da-f]{3,8}\b/i;

export const ADDITIONS: Readonly<Record<string, Addition>> = {
  css: { before: 'punctuation', rules: { 'rouge-m': [CSS_COLOR, CSS_NUMBER] } },
  scss: { before: 'operator', rules: { 'rouge-mh': CSS_COLOR, 'rouge-m': CSS_NUMBER } },
  scala: {
    before: 'keyword',
    rules: {
      // A type follows a colon, or stands in square brackets.
      'rouge-kt': /\b[A-Za-z](?<=(?:[^:]: ?|\[(?:[^[\]\n(]{0,80}[ ,+(-])?).)\w*(?:\.\w+)*/,
      'rouge-k': /(?<![-+*/<>=!:|&])(?:=>?|<-|[<>]?:)(?![-+*/<>=:|&])/,
    },
  },
  ruby: { before: 'builtin', rules: { 'rouge-nb': /(?<![\w.:@$])(?:name|p|print|printf|puts)(?![\w?!:])/ } },
  haskell: { before: 'keyword', rules: { 'rouge-c1': /-{3,}.*/ } },
};
