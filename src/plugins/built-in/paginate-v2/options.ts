/** The `pagination` setting, which a page's own `pagination` overrides. */
export interface Options {
  enabled: boolean;
  /** One or more labels, or `all` for every collection but the posts. */
  collection: unknown;
  /** A post must have all of these categories and tags, and this locale. */
  category?: unknown;
  tag?: unknown;
  locale?: unknown;
  /** How many of the last posts in sorted order are left out. */
  offset: number;
  per_page: number;
  /** Below the first page's folder. `:num` is the page's number and `:max` their count. */
  permalink: string;
  title: string;
  /** A front matter key. `a:b` is a nested one. */
  sort_field: string;
  sort_reverse: boolean;
  /** The most pages to make, or 0 for all. */
  limit: number;
  /** How many neighbours `paginator.page_trail` lists. */
  trail: { before: number; after: number };
  indexpage: string;
  extension: string;
}

export const defaults: Options = {
  enabled: false,
  collection: 'posts',
  offset: 0,
  per_page: 10,
  permalink: '/page:num/',
  title: ':title - page :num',
  sort_field: 'date',
  sort_reverse: false,
  limit: 0,
  trail: { before: 0, after: 0 },
  indexpage: '',
  extension: 'html',
};
