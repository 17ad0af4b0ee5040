// The examples in the docs are run as they are written.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { buildSite, ROOT } from './sites.js';

/** Under each heading, the code blocks whose info names a file. */
function examplesIn(name) {
  const sections = readFileSync(join(ROOT, 'docs', name), 'utf8').split(/^#+ (?=[A-Z])/m);
  const blocksOf = (text) => [...text.matchAll(/^```\w+ (\S+)\n(.*?)^```$/gms)].map(([, path, code]) => [path, code]);
  return sections.map((text) => [text.split('\n')[0], blocksOf(text)]).filter(([, blocks]) => blocks.length > 0);
}

test.for(examplesIn('plugins.md'))('plugins.md: %s', async ([, blocks]) => {
  const expected = blocks.filter(([path]) => path.startsWith('_site/'));
  const { output, warnings } = await buildSite(Object.fromEntries(blocks.filter((block) => !expected.includes(block))));
  expect([expected.length > 0, warnings]).toEqual([true, []]);
  for (const [path, text] of expected) expect(output[path.slice('_site/'.length)]?.trim()).toBe(text.trim());
});
