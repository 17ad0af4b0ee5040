// jekyll-redirect-from: `redirect_from` and `redirect_to` in front matter. `redirect_from: { json: false }` in the
// config leaves out redirects.json, and a layout named `redirect` replaces the page below.
import type { Data, PluginApi } from '../api.js';
import { asData, asList, asText, isSet, writtenDocuments } from './data.js';
import { element, escaped, scriptSafe } from './markup.js';

function redirectPage(target: string): string {
  const href = escaped(target);
  const lines = [
    '<meta charset="utf-8">',
    element('title', 'Redirecting&hellip;'),
    `<link rel="canonical" href="${href}">`,
    element('script', `location=${scriptSafe(JSON.stringify(target))}`),
    `<meta http-equiv="refresh" content="0; url=${href}">`,
    '<meta name="robots" content="noindex">',
    element('h1', 'Redirecting&hellip;'),
    element('a', 'Click here if you are not redirected.', { href: target }),
  ];
  return `<!DOCTYPE html>\n<html lang="en-US">\n${lines.map((line) => `  ${line}\n`).join('')}</html>\n`;
}

export default function redirectFrom(lsg: PluginApi): void {
  lsg.addTag('redirect_page', (_, context) => redirectPage(asText(context.get('page.redirect.to'))), { pure: true });
  lsg.addGenerator((site) => {
    const redirects = new Map<string, string>();
    const redirectData = (path: unknown, target: unknown): Data => {
      const from = asText(path).replace(/^\/?/, '/');
      const to = asText(site.filter('absolute_url', asText(target)));
      redirects.set(from, to);
      return { sitemap: false, layout: 'redirect', permalink: from, redirect: { from, to } };
    };

    site.addLayout('redirect', '{% redirect_page %}');
    for (const page of [...writtenDocuments(site), ...site.pages]) {
      for (const path of asList(page.data.redirect_from).filter(isSet)) {
        site.addPage({ path: 'redirect.html', data: redirectData(path, page.url) });
      }
      const target = asList(page.data.redirect_to).find(isSet);
      if (target === undefined) continue;
      for (const [key, value] of Object.entries(redirectData(page.url, target))) page.set(key, value);
      page.content = '';
    }

    if (asData(lsg.config.redirect_from).json === false || site.hasFile('redirects.json')) return;
    const data = { layout: null, render_with_liquid: false };
    site.addPage({ path: 'redirects.json', data, content: asText(site.filter('jsonify', redirects)) });
  });
}
