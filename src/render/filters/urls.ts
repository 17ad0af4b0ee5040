import { type Filter, type Filters, filter } from '../../liquid/index.js';
import { absoluteUrl, type Config, relativeUrl } from '../../site/index.js';
import { Drop, toText } from '../../values/index.js';
import type { SiteView } from '../view.js';

export function urlFilters({ site }: SiteView): Filters {
  const urlFilter = (resolve: (url: string, config: Config) => string): Filter => {
    // Navigation asks for the same URLs on every page.
    const known = new Map<string, string>();
    return filter(0, 0, (input) => {
      if (input === null) return null;
      const url = toText(input instanceof Drop ? (input.get('url') ?? input.get('path')) : input);
      const resolved = known.get(url) ?? resolve(url, site.config);
      if (site.isSealed) known.set(url, resolved);
      return resolved;
    });
  };
  return {
    relative_url: urlFilter(relativeUrl),
    absolute_url: urlFilter(absoluteUrl),
    strip_index: filter(0, 0, (input) => toText(input).replace(/\/index\.html?$/, '/') || null),
  };
}
