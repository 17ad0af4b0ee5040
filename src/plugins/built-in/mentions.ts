// jekyll-mentions: `@name` becomes a link to that account. The `jekyll-mentions` setting, in the config or in front
// matter, is another base URL, a hash with `base_url`, or false.
import type { PluginApi } from '../api.js';
import { asText, isData } from './data.js';
import { changeVisibleText, element, isHtmlUrl } from './markup.js';

/** Not part of an e-mail address, a path or a host name. */
const MENTION = /(?<![\w/])@([a-z\d][\w-]*)(?![\w/-]|\.+\w)/gi;

export default function mentions(lsg: PluginApi): void {
  lsg.afterRender(
    (output, context) => {
      const setting = context.get('page.jekyll-mentions') ?? lsg.config['jekyll-mentions'];
      if (setting === false || !output.includes('@') || !isHtmlUrl(context.get('page.url'))) return output;
      const written = isData(setting) ? setting.base_url : setting;
      const base = asText(typeof written === 'string' ? written : 'https://github.com').replace(/\/$/, '');
      const link = (mention: string, name: string): string =>
        element('a', mention, { href: `${base}/${name}`, class: 'user-mention' });
      return changeVisibleText(output, (text) => text.replace(MENTION, link), 'a');
    },
    { pure: true },
  );
}
