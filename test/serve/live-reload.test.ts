import { join } from 'node:path';
import { serve } from 'lsg';
import { expect, onTestFinished, test } from 'vitest';
import { openTab } from '../browser.js';
import { contentsOf, folderWith, page, write } from '../sites.js';

const home = (text) =>
  page(`<link rel="stylesheet" href="/a.css"><body><h1>${text}</h1><div style="height: 5000px"></div></body>`);

test('a browser reloads, swaps styles, and shows an error until it is mended', async (context) => {
  const tab = await openTab(context);
  const source = folderWith({
    '_config.yml': 'plugins: [jekyll-feed]',
    'index.html': home('one'),
    'a.scss': page('h1 { color: red }'),
  });
  const server = await serve({ source, destination: join(source, '_site'), port: 0 });
  onTestFinished(() => server.close());
  await tab.goto(server.url);
  await tab.evaluate('scrollTo(0, 1200)');

  write(source, { 'index.html': home('two') });
  await tab.waitForSelector('h1:text("two")');
  await tab.waitForFunction('scrollY === 1200');

  await tab.evaluate('window.isSameLoad = true');
  write(source, { 'a.scss': page('h1 { color: blue }') });
  await tab.waitForFunction("getComputedStyle(document.querySelector('h1')).color === 'rgb(0, 0, 255)'");
  expect(await tab.evaluate('window.isSameLoad')).toBe(true);

  write(source, { 'index.html': page('<img src=x onerror=alert(1)>{% oops %}') });
  const panel = await tab.waitForSelector('#lsg-error:has-text("oops")');
  expect(await panel.textContent()).toMatch(/^index\.html:4:29: unknown tag 'oops'.*\n {2}4 \| <img src=x/);
  expect(await tab.locator('img').count()).toBe(0);

  write(source, { 'index.html': home('two') });
  await tab.waitForSelector('#lsg-error', { state: 'detached' });
  expect(JSON.stringify(contentsOf(join(source, '_site')))).not.toContain('__lsg');
});
