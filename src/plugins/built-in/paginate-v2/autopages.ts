// A paginated page for every tag, category and collection.
import { posix } from 'node:path';
import type { Data, Site } from '../../api.js';
import { asData, asList, asText, withDefaults } from '../data.js';
import { listableDocuments, namesIn } from './selection.js';

/** The `tags`, `categories` and `collections` under the `autopages` setting. */
interface Options {
  enabled: boolean;
  layouts: unknown;
  title: string;
  permalink: string;
  slugify: { mode: string; cased: boolean };
}

interface Kind {
  setting: string;
  /** The key under `pagination` that chooses the posts. */
  filter: string;
  placeholder: string;
  layout: string;
  title: string;
}

const KINDS: readonly Kind[] = [
  { setting: 'tags', filter: 'tag', placeholder: ':tag', layout: 'autopage_tags.html', title: 'Posts tagged with' },
  {
    setting: 'categories',
    filter: 'category',
    placeholder: ':cat',
    layout: 'autopage_category.html',
    title: 'Posts in category',
  },
  {
    setting: 'collections',
    filter: 'collection',
    placeholder: ':coll',
    layout: 'autopage_collection.html',
    title: 'Posts in collection',
  },
];

function defaultsFor({ filter, placeholder, layout, title }: Kind): Options {
  return {
    enabled: true,
    layouts: [layout],
    title: `${title} ${placeholder}`,
    permalink: `/${filter}/${placeholder}`,
    slugify: { mode: 'none', cased: false },
  };
}

/** Each name in lower case, with the way that it is first written. */
function namesUsed(site: Site, { setting }: Kind): Map<string, string> {
  const names = new Map<string, string>();
  for (const label of Object.keys(site.collections)) {
    for (const page of listableDocuments(site, label)) {
      for (const name of setting === 'collections' ? [label] : namesIn(page.data[setting])) {
        if (!names.has(name.toLowerCase())) names.set(name.toLowerCase(), name);
      }
    }
  }
  return names;
}

/** Adds the pages, which are then paginated like the site's own. Returns the layouts that are missing. */
export function addAutopages(site: Site, settings: Data, pagination: object): string[] {
  const missing = new Set<string>();
  for (const kind of KINDS) {
    const siteOptions = withDefaults(defaultsFor(kind), settings[kind.setting]);
    for (const [name, displayName] of siteOptions.enabled ? namesUsed(site, kind) : []) {
      for (const file of asList(siteOptions.layouts).map(asText)) {
        const layout = posix.parse(file).name;
        const layoutData = site.layout(layout);
        if (!layoutData) {
          missing.add(file);
          continue;
        }
        const options = withDefaults(siteOptions, layoutData.autopages);
        const slug = asText(site.filter('slugify', name, options.slugify.mode));
        const fill = (template: string): string => asText(template).replace(kind.placeholder, () => slug);
        const autopage = { layout_path: `_layouts/${file}`, display_name: displayName };
        const data = {
          ...layoutData,
          layout,
          title: fill(options.title),
          permalink: fill(options.permalink),
          pagination: { ...withDefaults(pagination, asData(layoutData.pagination)), [kind.filter]: name },
          autopage,
          autopages: autopage,
        };
        site.addPage({ path: `${data.permalink}/index.html`, data });
      }
    }
  }
  return [...missing];
}
