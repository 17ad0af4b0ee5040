import type { Data, RenderContext } from '../../api.js';
import { asData, asList, asText, firstFilled, isData, isSet } from '../data.js';
import { attributes, characterData, element, emptyElement, escaped, textElement } from '../markup.js';

const MEDIA_NAMESPACE = 'http://search.yahoo.com/mrss/';

function through(context: RenderContext, input: unknown, ...filters: string[]): string {
  return asText(filters.reduce((value, name) => context.filter(name, value), input));
}

/** A name, or a hash with `name`, `email` and `uri`. */
function authorElement(author: unknown, context: RenderContext): string {
  const { name, email, uri } = asData(author);
  const shown = asText(context.filter('append', firstFilled(name, author), ''));
  return element(
    'author',
    textElement('name', shown) + textElement('email', firstFilled(email)) + textElement('uri', firstFilled(uri)),
  );
}

function postAuthor(post: Data, context: RenderContext): unknown {
  const firstOfMany = Array.isArray(post.authors) ? post.authors[0] : undefined;
  const author = firstFilled(post.author, firstOfMany, context.get('site.author'));
  return firstFilled(typeof author === 'string' ? asData(context.get('site.data.authors'))[author] : undefined, author);
}

function imageElements(post: Data, context: RenderContext): string {
  const image = firstFilled(isData(post.image) ? post.image.path : post.image);
  if (image === undefined) return '';
  const url = context.filter('absolute_url', image);
  return (
    emptyElement('media:thumbnail', { 'xmlns:media': MEDIA_NAMESPACE, url }) +
    emptyElement('media:content', { medium: 'image', url, 'xmlns:media': MEDIA_NAMESPACE })
  );
}

function entry(post: Data, context: RenderContext): string {
  const title = through(context, post.title, 'smartify', 'strip_html', 'normalize_whitespace');
  const url = context.filter('absolute_url', post.url);
  const isExcerptOnly = firstFilled(asData(post.feed).excerpt_only, context.get('site.feed.excerpt_only'));
  const content = (): string => characterData(context.filter('strip', post.content));
  const categories = isSet(post.category) ? [context.filter('append', post.category, '')] : asList(post.categories);
  const summary = firstFilled(post.description) ?? firstFilled(post.excerpt);
  const parts = [
    textElement('title', title, { type: 'html' }),
    emptyElement('link', { href: url, rel: 'alternate', type: 'text/html', title }),
    textElement('published', through(context, post.date, 'date_to_xmlschema')),
    textElement('updated', through(context, firstFilled(post.last_modified_at, post.date), 'date_to_xmlschema')),
    textElement('id', through(context, post.id, 'absolute_url')),
    isExcerptOnly ? '' : element('content', content(), { type: 'html', 'xml:base': url }),
    authorElement(postAuthor(post, context), context),
    ...[...categories, ...asList(post.tags)].map((term) => emptyElement('category', { term: asText(term) })),
    summary
      ? element('summary', characterData(through(context, summary, 'strip_html', 'normalize_whitespace')), {
          type: 'html',
        })
      : '',
    imageElements(post, context),
  ];
  return element('entry', parts.join(''), { 'xml:lang': post.lang });
}

function newestPosts(context: RenderContext): Data[] {
  let posts = isSet(context.get('page.tags')) ? 'site.tags[page.tags]' : 'site[page.collection]';
  if (!isSet(context.get(`${posts} | first`))) return [];
  if (isSet(context.get('page.category'))) posts += " | where: 'categories', page.category";
  if (!isSet(context.get('site.show_drafts'))) posts += " | where_exp: 'post', 'post.draft != true'";
  const limit = Number(firstFilled(context.get('site.feed.posts_limit'), 10));
  return asList(context.get(`${posts} | sort: 'date' | reverse | slice: 0, ${limit}`)).map(asData);
}

function feedTitle(context: RenderContext): string | undefined {
  const siteTitle = firstFilled(context.get('site.title'), context.get('site.name'));
  const subjects = [context.get('page.collection'), context.get('page.category')].filter(
    (name) => isSet(name) && name !== 'posts',
  );
  if (siteTitle === undefined && subjects.length === 0) return undefined;
  return through(
    context,
    [asText(siteTitle), ...subjects.map((name) => context.filter('capitalize', name))].join(' | '),
    'smartify',
  );
}

/** The whole feed for the page that is being rendered. */
export function atomFeed(context: RenderContext): string {
  const language = context.get('site.lang');
  const ownUrl = context.get('page.url | absolute_url');
  const author = context.get('site.author');
  const stylesheet = `<?xml-stylesheet type="text/xml" href="${escaped(context.filter('absolute_url', '/feed.xslt.xml'))}"?>`;
  return [
    '<?xml version="1.0" encoding="utf-8"?>',
    context.get('page.xsl') ? stylesheet : '',
    `<feed xmlns="http://www.w3.org/2005/Atom"${attributes({ 'xml:lang': language })}>`,
    element('generator', 'lsg'),
    emptyElement('link', { href: ownUrl, rel: 'self', type: 'application/atom+xml' }),
    emptyElement('link', {
      href: context.filter('absolute_url', '/'),
      rel: 'alternate',
      type: 'text/html',
      hreflang: language,
    }),
    textElement('updated', context.get('site.time | date_to_xmlschema')),
    textElement('id', ownUrl),
    textElement('title', feedTitle(context), { type: 'html' }),
    textElement('subtitle', context.get('site.description')),
    isSet(author) ? authorElement(author, context) : '',
    ...newestPosts(context).map((post) => entry(post, context)),
    '</feed>',
  ].join('');
}
