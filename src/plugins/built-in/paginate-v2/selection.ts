// Which documents a paginated page lists, and in what order.
import type { Page, Site } from '../../api.js';
import { asData, asList, asText, isSet } from '../data.js';
import type { Options } from './options.js';

/** The names in a front matter value, as they are written. */
export function namesIn(value: unknown): string[] {
  const names =
    typeof value === 'string' ? value.split(/[;,\s]/) : asList(value).flatMap((name) => asText(name).split(/[;,]/));
  return names.map((name) => name.trim()).filter(Boolean);
}

/** A document that is itself paginated is never listed. */
export function listableDocuments(site: Site, label: string): Page[] {
  return (site.collections[label] ?? []).filter((page) => !('pagination' in page.data));
}

function hasAll(page: Page, key: string, wanted: unknown): boolean {
  const wantedNames = typeof wanted === 'string' ? wanted.split(/[;,]/) : asList(wanted);
  if (wantedNames.length === 0) return true;
  // Every post is in the category `posts`.
  const own = [...namesIn(page.data[key]), key === 'categories' ? 'posts' : ''].map((name) => name.toLowerCase());
  return wantedNames.every((name) => own.includes(asText(name).trim().toLowerCase()));
}

function sortKeyOf(page: Page, field: string): number | string | undefined {
  const value = field.split(':').reduce((data: unknown, key) => asData(data)[key.trim().toLowerCase()], page.data);
  if (typeof value === 'number' || value instanceof Date) return Number(value);
  return typeof value === 'string' ? value.toLowerCase() : undefined;
}

export function selectPosts(site: Site, options: Options): Page[] {
  const others = Object.keys(site.collections).filter((label) => label !== 'posts');
  const labels = namesIn(options.collection).flatMap((label) =>
    label.toLowerCase() === 'all' ? others : label.toLowerCase(),
  );
  const posts = labels
    .flatMap((label) => listableDocuments(site, label))
    .filter((page) => !isSet(page.data.hidden))
    .filter(
      (page) =>
        hasAll(page, 'categories', options.category) &&
        hasAll(page, 'tags', options.tag) &&
        hasAll(page, 'locale', options.locale),
    );
  if (!options.sort_field) return posts;

  const keyed = posts.map((page) => ({ page, key: sortKeyOf(page, asText(options.sort_field)) }));
  keyed.sort(({ key: left }, { key: right }) => {
    if (left === undefined || right === undefined) return Number(right === undefined) - Number(left === undefined);
    return Number(left > right) - Number(left < right);
  });
  const sorted = keyed.slice(0, Math.max(0, keyed.length - Math.max(0, options.offset))).map(({ page }) => page);
  return options.sort_reverse ? sorted.reverse() : sorted;
}
