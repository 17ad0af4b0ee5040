import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { serve } from 'lsg';
import { expect, onTestFinished, test } from 'vitest';
import { openTab } from '../browser.js';
import { folderWith, ROOT } from '../sites.js';

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');
const PAGES = [
  '',
  'page2/',
  '2025/04/20/focaccia/',
  '2025/02/09/cold-dough/',
  'docs/',
  'docs/percentages/',
  'tags/',
  'tags/timing/',
  'search/?q=dough',
  'missing',
];

async function serveExample() {
  const builds = [];
  const options = { destination: folderWith(), baseurl: '/base', port: 0, watch: false };
  const server = await serve({
    ...options,
    source: join(ROOT, 'example-site'),
    onBuild: (result) => builds.push(result),
  });
  onTestFinished(() => server.close());
  expect(builds).toMatchObject([{ warnings: [] }]);
  return server.url;
}

test.for([
  ['light', 1280],
  ['dark', 360],
])(
  'in %s at %i px, the example site fits, passes axe, and asks only for its own files',
  async ([colorScheme, width], context) => {
    const tab = await openTab(context, { colorScheme, viewport: { width, height: 800 } });
    const url = await serveExample();
    const strays = [];
    tab.on('request', (request) => request.url().startsWith(url) || strays.push(request.url()));
    tab.on('response', (response) => response.ok() || strays.push(response.url()));
    for (const path of PAGES) {
      await tab.goto(url + path, { waitUntil: 'networkidle' });
      await tab.evaluate(AXE);
      const { violations } = await tab.evaluate('axe.run()');
      expect(
        violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
        path,
      ).toEqual([]);
      expect(await tab.evaluate('document.documentElement.scrollWidth'), path).toBeLessThanOrEqual(width);
    }
    expect(strays).toEqual([`${url}missing`]);
  },
);

test('search finds a page by its text', async (context) => {
  const tab = await openTab(context);
  await tab.goto(`${await serveExample()}search/`);
  await tab.fill('#query', 'STONEGROUND germ');
  await tab.click('#search-results a:text("Choosing flour")');
  expect(await tab.locator('.toc a').allTextContents()).toEqual(['Words on the bag', 'Changing over']);
});
