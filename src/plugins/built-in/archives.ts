// jekyll-archives: a page for each year, month, day, tag and category.
import type { Data, Page, PluginApi, Site } from '../api.js';
import { asList, asText, withDefaults } from './data.js';

type Kind = 'year' | 'month' | 'day' | 'tag' | 'category';

/** The `jekyll-archives` setting. */
interface Options {
  /** `all`, or a list of `year`, `month`, `day`, `tags` and `categories`. */
  enabled: unknown;
  layout: string;
  layouts: Partial<Record<Kind, string>>;
  permalinks: Record<Kind, string>;
  /** A mode of the `slugify` filter, for `:name`. */
  slug_mode: string;
}

const defaults: Options = {
  enabled: [],
  layout: 'archive',
  layouts: {},
  permalinks: {
    year: '/:year/',
    month: '/:year/:month/',
    day: '/:year/:month/:day/',
    tag: '/tag/:name/',
    category: '/category/:name/',
  },
  slug_mode: 'default',
};

/** The groups are in the order of `posts`, and each has its newest post first. */
function groupBy(
  posts: readonly Page[],
  keysOf: (post: Page) => readonly unknown[],
  isOldestFirst: boolean,
): Map<string, Page[]> {
  const groups = new Map<string, Page[]>();
  for (const post of posts) {
    for (const key of keysOf(post).map(asText)) {
      if (!groups.get(key)?.push(post)) groups.set(key, [post]);
    }
  }
  if (isOldestFirst) for (const group of groups.values()) group.reverse();
  return groups;
}

function addArchives(site: Site, options: Options): Page[] {
  const pages: Page[] = [];
  const isEnabled = (name: string): boolean =>
    options.enabled === true || asList(options.enabled).some((item) => item === 'all' || item === name);
  const add = (type: Kind, placeholders: Data, data: Data): void => {
    const fields: Data = { ...placeholders, type };
    const permalink = asText(options.permalinks[type]).replace(/:(name|type|year|month|day)/g, (written, key: string) =>
      encodeURI(asText(fields[key] ?? written)),
    );
    const path = decodeURI(permalink.replace(/%(?![\dA-F]{2})/g, '%25')).replace(/\/$/, '/index.html');
    const layout = options.layouts[type] ?? options.layout;
    pages.push(site.addPage({ path, url: permalink, data: { layout, type, ...data } }));
  };

  const oldestFirst = site.posts.toReversed();
  for (const [type, key] of [
    ['tag', 'tags'],
    ['category', 'categories'],
  ] as const) {
    for (const [title, posts] of isEnabled(key) ? groupBy(oldestFirst, (post) => asList(post.data[key]), true) : []) {
      add(type, { name: site.filter('slugify', title, options.slug_mode) }, { title, posts });
    }
  }

  const periods = [
    ['year', '%Y-01-01'],
    ['month', '%Y-%m-01'],
    ['day', '%F'],
  ] as const;
  const addPeriods = (within: readonly Page[], depth: number): void => {
    const [type, format] = periods[depth] ?? [];
    if (!type || !periods.slice(depth).some(([name]) => isEnabled(name))) return;
    for (const [date, posts] of groupBy(within, (post) => [site.filter('date', post.data.date, format)], depth === 0)) {
      const [year, month, day] = date.split('-');
      if (isEnabled(type)) add(type, { year, month, day }, { date, posts });
      addPeriods(posts, depth + 1);
    }
  };
  addPeriods(oldestFirst, 0);
  return pages;
}

export default function archives(lsg: PluginApi): void {
  const options = withDefaults(defaults, lsg.config['jekyll-archives']);
  lsg.addGenerator((site) => {
    site.set('archives', addArchives(site, options));
    site.set('jekyll-archives', options);
  });
}
