// jekyll-titles-from-headings: Markdown with no `title` takes it from the heading that it starts with.
import type { PluginApi } from '../api.js';
import { asText, withDefaults, writtenDocuments } from './data.js';

/** The `titles_from_headings` setting. */
interface Options {
  enabled: boolean;
  /** Whether the heading is removed from the content. A page's own `strip_title` wins. */
  strip_title: boolean;
  /** Whether collections' documents take their titles this way too, in place of any that they have. */
  collections: boolean;
}

const defaults: Options = { enabled: true, strip_title: false, collections: false };

const OPENING_HEADING = /^\s*(?:#{1,3}\s+(.*)|(.*)\n[-=]+[ \t]*(?=\n|$))/;

export default function titlesFromHeadings(lsg: PluginApi): void {
  const options = withDefaults(defaults, lsg.config.titles_from_headings);
  if (!options.enabled) return;

  lsg.addGenerator((site) => {
    const untitled = site.pages.filter((page) => (page.data.title ?? null) === null);
    for (const page of options.collections ? [...untitled, ...writtenDocuments(site)] : untitled) {
      const heading = page.isMarkdown && OPENING_HEADING.exec(page.content);
      if (!heading) continue;
      const filters = ['markdownify', 'strip_html', 'normalize_whitespace'];
      const title = filters.reduce((text: unknown, name) => site.filter(name, text), heading[1] ?? heading[2]);
      page.set('title', asText(title).replace(/\[\^[^\]]*\]/g, ''));
      if ((page.data.strip_title ?? options.strip_title) === true)
        page.content = page.content.slice(heading[0].length).trim();
    }
  });
}
