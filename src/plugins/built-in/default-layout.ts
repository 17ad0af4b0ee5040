// jekyll-default-layout: Markdown with no `layout` gets `home`, `page` or `post`, or else `default`.
import type { PluginApi } from '../api.js';

export default function defaultLayout(lsg: PluginApi): void {
  lsg.addGenerator((site) => {
    for (const page of [...site.pages, ...site.posts]) {
      if (!page.isMarkdown || 'layout' in page.data) continue;
      const candidates = [...(page.url === '/' ? ['home'] : []), page.collection ? 'post' : 'page', 'default'];
      const layout = candidates.find((name) => site.layout(name));
      if (layout) page.set('layout', layout);
    }
  });
}
