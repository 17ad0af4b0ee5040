// jekyll-paginate-v2: any page with `pagination: { enabled: true }` becomes as many pages as its posts need.
import { posix } from 'node:path';
import type { Data, Page, PluginApi, Site } from '../../api.js';
import { asData, asText, isSet, withDefaults } from '../data.js';
import { paginatorFor, readPerPage } from '../paginator.js';
import { addAutopages } from './autopages.js';
import { defaults, type Options } from './options.js';
import { selectPosts } from './selection.js';

/** The numbers of the pages around `number`: as many on the first and last page as in the middle. */
function trailAround(number: number, pageCount: number, { trail }: Options): number[] | undefined {
  const [before = 0, after = 0] = [trail.before, trail.after].map((count) => Math.max(0, Number(count) || 0));
  if (pageCount <= 1 || before + after === 0) return undefined;
  const length = Math.min(pageCount, before + after + 1);
  const first = Math.max(1, Math.min(number - before, pageCount - length + 1));
  return Array.from({ length }, (_, index) => first + index);
}

function paginateTemplate(site: Site, template: Page, options: Options, siteTitle: unknown): void {
  const posts = selectPosts(site, options);
  const perPage = readPerPage(options.per_page, 'per_page');
  const pageCount = Math.max(
    1,
    Math.min(Math.ceil(posts.length / perPage), options.limit > 0 ? options.limit : Infinity),
  );
  const fill = (format: string, number: number): string =>
    format.replace(':num', String(number)).replace(':max', String(pageCount));

  const extension = asText(options.extension).replace(/^\.?/, '.');
  const indexName = asText(options.indexpage).replace(/\..*/, '');
  const { permalink } = template.data;
  const folder = isSet(permalink) ? asText(permalink).replace(/\/?$/, '/') : template.url.replace(/[^/]*$/, '');
  const linkTo = (number: number): string =>
    number === 1 ? folder : fill(posix.join(folder, options.permalink), number);
  const fileOf = (number: number): string => {
    const link = linkTo(number);
    if (link.endsWith('/')) return link + (indexName || 'index') + extension;
    return link.includes('.') ? link : link + (indexName || 'index');
  };
  // With `indexpage` set, links name the file too.
  const pathOf = indexName ? fileOf : linkTo;
  const firstTitle = template.data.title ?? siteTitle;
  const titleOf = (number: number): unknown =>
    number === 1
      ? firstTitle
      : fill(
          asText(options.title).replace(':title', () => asText(firstTitle)),
          number,
        );

  site.remove(template);
  for (let number = 1; number <= pageCount; number++) {
    const file = fileOf(number);
    const data: Data = {
      title: titleOf(number),
      pagination_info: { curr_page: number, total_pages: pageCount },
      ...(isSet(permalink) && { permalink: file }),
      ...(number > 1 && { autogen: 'jekyll-paginate-v2' }),
    };
    const url = file.endsWith(extension) ? file : file + extension;
    // The gem names each page after the index file, even when that name is empty, and themes see this in `page.path`.
    site.addPage({ from: template, path: indexName + extension, url, data }).setVariable('paginator', {
      ...paginatorFor(number, { posts, perPage, pageCount, pathOf }),
      page_path: file,
      first_page: 1,
      first_page_path: pathOf(1),
      last_page: pageCount,
      last_page_path:
        fill(posix.join(folder, options.permalink), pageCount) + pathOf(pageCount).slice(linkTo(pageCount).length),
      page_trail: trailAround(number, pageCount, options)?.map((num) => ({
        num,
        path: fileOf(num),
        title: titleOf(num),
      })),
    });
  }
}

export default function paginateV2(lsg: PluginApi): void {
  const siteOptions = withDefaults(defaults, lsg.config.pagination);
  const autopages = asData(lsg.config.autopages);
  lsg.addGenerator((site) => {
    for (const layout of autopages.enabled ? addAutopages(site, autopages, siteOptions) : []) {
      lsg.warn(`there is no layout ${layout}, so its autopages are not made`);
    }
    if (!siteOptions.enabled) return;
    const templates = site.pages.filter((page) => asData(page.data.pagination).enabled);
    if (templates.length === 0) lsg.warn("no page has 'pagination: { enabled: true }', so nothing is paginated");
    for (const template of templates) {
      paginateTemplate(site, template, withDefaults(siteOptions, template.data.pagination), lsg.config.title);
    }
  });
}
