// jekyll-paginate: `paginate` posts a page, on the `index.html` nearest above `paginate_path`.
import { posix } from 'node:path';
import type { Page, PluginApi } from '../api.js';
import { asText, isSet } from './data.js';
import { paginatorFor, readPerPage } from './paginator.js';

function findTemplate(pages: readonly Page[], paginatePath: string): Page | undefined {
  for (let folder = posix.dirname(paginatePath); ; folder = posix.dirname(folder)) {
    const template = pages.find(({ path }) => `/${path}` === posix.join(folder, 'index.html'));
    if (template || folder === '/') return template;
  }
}

export default function paginate(lsg: PluginApi): void {
  if (!isSet(lsg.config.paginate)) return;
  const perPage = readPerPage(lsg.config.paginate, 'paginate');
  const paginatePath = asText(lsg.config.paginate_path).replace(/^\/?/, '/');

  lsg.addGenerator((site) => {
    const template = findTemplate(site.pages, paginatePath);
    if (!template) {
      lsg.warn(`there is no index.html above ${paginatePath}, so nothing is paginated`);
      return;
    }
    const posts = site.posts.filter((post) => !isSet(post.data.hidden));
    const pathOf = (number: number): string =>
      number === 1 ? template.url : paginatePath.replace(':num', String(number));
    const pagination = { posts, perPage, pageCount: Math.ceil(posts.length / perPage), pathOf };
    for (let number = 1; number <= pagination.pageCount; number++) {
      const page = number === 1 ? template : site.addPage({ from: template, path: `${pathOf(number)}/index.html` });
      page.setVariable('paginator', paginatorFor(number, pagination));
    }
  });
}
