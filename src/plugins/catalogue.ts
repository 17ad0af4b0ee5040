import type { Plugin } from './api.js';

interface BuiltIn {
  /** Early ones make pages that the site's own plugins should see. Late ones need to see every page. */
  when: 'early' | 'late';
  tags?: readonly string[];
  dependsOnOrder?: boolean;
  load(): Promise<{ default: Plugin }>;
}

/** By the name of the gem that each stands in for. The early ones run in this order. */
export const BUILT_IN_PLUGINS: ReadonlyMap<string, BuiltIn> = new Map<string, BuiltIn>([
  [
    'jekyll-github-metadata',
    { when: 'early', tags: ['github_edit_link'], load: () => import('./built-in/github-metadata/index.js') },
  ],
  ['jekyll-optional-front-matter', { when: 'early', load: () => import('./built-in/optional-front-matter.js') }],
  ['jekyll-archives', { when: 'early', load: () => import('./built-in/archives.js') }],
  ['jekyll-redirect-from', { when: 'early', load: () => import('./built-in/redirect-from.js') }],
  ['jekyll-readme-index', { when: 'early', load: () => import('./built-in/readme-index.js') }],
  [
    'jekyll-include-cache',
    {
      when: 'early',
      tags: ['include_cached'],
      dependsOnOrder: true,
      load: () => import('./built-in/include-cache.js'),
    },
  ],
  ['jekyll-seo-tag', { when: 'early', tags: ['seo'], load: () => import('./built-in/seo-tag/index.js') }],
  ['lsg-filters', { when: 'early', load: () => import('./built-in/lsg-filters.js') }],
  ['jekyll-avatar', { when: 'early', tags: ['avatar'], load: () => import('./built-in/avatar.js') }],
  ['jekyll-gist', { when: 'early', tags: ['gist'], load: () => import('./built-in/gist.js') }],
  ['jekyll-default-layout', { when: 'late', load: () => import('./built-in/default-layout.js') }],
  ['jekyll-titles-from-headings', { when: 'late', load: () => import('./built-in/titles-from-headings.js') }],
  ['jekyll-relative-links', { when: 'late', load: () => import('./built-in/relative-links.js') }],
  ['jekyll-paginate', { when: 'late', load: () => import('./built-in/paginate.js') }],
  ['jekyll-paginate-v2', { when: 'late', load: () => import('./built-in/paginate-v2/index.js') }],
  ['jekyll-feed', { when: 'late', tags: ['feed_meta'], load: () => import('./built-in/feed/index.js') }],
  ['jekyll-sitemap', { when: 'late', load: () => import('./built-in/sitemap.js') }],
  ['jemoji', { when: 'late', load: () => import('./built-in/jemoji.js') }],
  ['jekyll-mentions', { when: 'late', load: () => import('./built-in/mentions.js') }],
]);

/** What these gems do is part of lsg, or has no bearing on the output. */
export const NEEDLESS_PLUGINS: readonly string[] = [
  'github-pages',
  'jekyll',
  'jekyll-commonmark',
  'jekyll-commonmark-ghpages',
  'jekyll-compose',
  'jekyll-remote-theme',
  'jekyll-sass-converter',
  'jekyll-watch',
  'kramdown',
  'kramdown-parser-gfm',
  'rouge',
  'webrick',
  'wdm',
  'tzinfo',
  'tzinfo-data',
];

export function pluginWithTag(tag: string): string | undefined {
  return [...BUILT_IN_PLUGINS].find(([, { tags }]) => tags?.includes(tag))?.[0];
}
