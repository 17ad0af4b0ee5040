// jekyll-gist: `{% gist user/id file %}` embeds a gist. It fetches nothing, so there is no <noscript> copy.
import type { PluginApi, RenderContext } from '../api.js';
import { asText } from './data.js';
import { element } from './markup.js';

function gist(markup: string, context: RenderContext): string {
  const words = markup.split(/\s+/).filter(Boolean);
  if (words.length < 1 || words.length > 2) throw new Error("'gist' is written as {% gist user/id [file] %}");
  // Each word may be a variable.
  const resolve = (word: string): string =>
    asText((/^[a-z_][\w.-]*$/i.test(word) ? context.get(word) : undefined) ?? word);
  const [id, file] = words.map(resolve);
  const query = file ? `?file=${encodeURIComponent(file)}` : '';
  return element('script', ' ', { src: `https://gist.github.com/${id}.js${query}` });
}

export default function gists(lsg: PluginApi): void {
  lsg.addTag('gist', gist, { pure: true });
}
