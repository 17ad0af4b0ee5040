// What there is to say about a page, gathered from its front matter and the site's settings.
import type { Data, RenderContext } from '../../api.js';
import { asData, asText, isData, isSet } from '../data.js';

export interface Subject {
  /** Titles and descriptions are plain text with HTML's entities in it. */
  fullTitle: string | undefined;
  title: string | undefined;
  siteTitle: string | undefined;
  description: string | undefined;
  /** The name of the thing that the page is about. */
  name: string | undefined;
  type: unknown;
  url: string;
  locale: string;
  author: Data;
  /** `path` is its URL. */
  image: Data | undefined;
  logo: unknown;
  links: unknown;
  published: unknown;
  modified: unknown;
}

const HOME_OR_ABOUT = /^\/(?:about\/)?(?:index\.html?)?$/;

function firstSet(...values: unknown[]): unknown {
  return values.find(isSet);
}

function plainText(value: unknown, context: RenderContext): string | undefined {
  if (value === undefined || value === null) return undefined;
  const filters = ['markdownify', 'strip_html', 'normalize_whitespace', 'escape_once'];
  return asText(filters.reduce((text: unknown, name) => context.filter(name, text), value)) || undefined;
}

function authorOf(page: Data, context: RenderContext): Data {
  const candidates = [
    page.author,
    Array.isArray(page.authors) ? page.authors[0] : undefined,
    context.get('site.author'),
  ];
  const author = candidates.find((candidate) => candidate !== undefined && candidate !== null && candidate !== '');
  if (typeof author !== 'string') return asData(author);
  return { name: author, ...asData(asData(context.get('site.data.authors'))[author]) };
}

function fullUrl(path: unknown, context: RenderContext): unknown {
  return isSet(path) ? context.filter('uri_escape', context.filter('absolute_url', path)) : undefined;
}

function imageOf({ image }: Data, context: RenderContext): Data | undefined {
  const fields = isData(image) ? image : { path: typeof image === 'string' ? image : undefined };
  const path = fullUrl(firstSet(fields.path, fields.facebook, fields.twitter), context);
  return path === undefined ? undefined : { ...fields, path };
}

/** Such as `Page 2 of 5 for `. The setting is in Ruby's format. */
function pageNumberPrefix(context: RenderContext): string {
  const current = Number(context.get('paginator.page') ?? 1);
  if (current <= 1) return '';
  const format = asText(context.get('site.seo_paginator_message') ?? 'Page %<current>s of %<total>s for ');
  const numbers: Data = { current, total: context.get('paginator.total_pages') };
  return format.replace(/%(?:<(\w+)>[sd]|\{(\w+)\})/g, (_, angled?: string, braced?: string) =>
    asText(numbers[angled ?? braced ?? '']),
  );
}

export function describePage(context: RenderContext): Subject {
  const page = asData(context.get('page'));
  const site = asData(context.get('site'));
  const seo = asData(page.seo);
  const social = asData(site.social);
  const isHome = HOME_OR_ABOUT.test(asText(page.url));
  const dateOf = (value: unknown): unknown => (isSet(value) ? context.filter('date_to_xmlschema', value) : undefined);

  const siteTitle = plainText(firstSet(site.title, site.name), context);
  const siteDescription = plainText(site.description, context);
  const title = plainText(page.title, context) ?? siteTitle;
  const motto = siteDescription && (plainText(site.tagline, context) ?? siteDescription);
  const titleParts = title === siteTitle ? [siteTitle, siteTitle && motto] : [title, siteTitle];
  const usualType = isSet(page.date) ? 'BlogPosting' : 'WebPage';

  return {
    fullTitle: title && pageNumberPrefix(context) + titleParts.filter(Boolean).join(' | '),
    title,
    siteTitle,
    description: plainText(isSet(page.description) ? page.description : page.excerpt, context) ?? siteDescription,
    name: plainText(seo.name, context) ?? (isHome ? (plainText(social.name, context) ?? siteTitle) : undefined),
    type: firstSet(seo.type, isHome ? 'WebSite' : usualType),
    url: asText(page.canonical_url) || asText(context.filter('absolute_url', page.url)).replace(/\/index\.html$/, '/'),
    locale: asText(firstSet(page.locale, site.locale, page.lang, site.lang, 'en_US')).replaceAll('-', '_'),
    author: authorOf(page, context),
    image: imageOf(page, context),
    logo: fullUrl(site.logo, context),
    links: firstSet(seo.links, isHome && social.links),
    published: dateOf(page.date),
    modified: dateOf(firstSet(seo.date_modified, page.last_modified_at, page.date)),
  };
}
