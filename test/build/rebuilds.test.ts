import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { BuildError, serve } from 'lsg';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { buildFolder, contentsOf, folderWith, page, write } from '../sites.js';
import { applyEdit, editSequences, FIRST_FILES } from './edits.js';

// EDIT_RUNS=200 makes a long run of it.
const RUNS = {
  seed: Number(process.env.EDIT_SEED ?? 1),
  numRuns: Number(process.env.EDIT_RUNS ?? 4),
  endOnFailure: true,
};

/** The output, or the errors. */
function outcomeOf(building) {
  return building.then(
    ({ output }) => output,
    (error) => (error instanceof BuildError ? error.message : Promise.reject(error)),
  );
}

function cleanBuild(source, scratch) {
  rmSync(scratch, { recursive: true, force: true });
  return outcomeOf(buildFolder(source, { destination: scratch }));
}

describe('after any edits, the output is that of a clean build', { timeout: 30_000 * RUNS.numRuns }, () => {
  test('across incremental runs', async () => {
    const isExact = async (edits) => {
      const [source, destination, scratch] = [folderWith(FIRST_FILES), folderWith(), folderWith()];
      await buildFolder(source, { destination, incremental: true });
      for (const edit of edits) {
        applyEdit(source, edit);
        const incremental = await outcomeOf(buildFolder(source, { destination, incremental: true }));
        expect(incremental, JSON.stringify(edit)).toEqual(await cleanBuild(source, scratch));
      }
    };
    await fc.assert(fc.asyncProperty(editSequences(20), isExact), RUNS);
  });

  test('in watch mode', async () => {
    // In development the server would put its own address into `site.url`.
    vi.stubEnv('JEKYLL_ENV', 'production');
    onTestFinished(() => vi.unstubAllEnvs());
    const isExact = async (edits) => {
      const [source, destination, scratch] = [folderWith(FIRST_FILES), folderWith(), folderWith()];
      let failure: string | undefined;
      const onBuild = () => {
        failure = undefined;
      };
      const onError = (error) => {
        failure = error.message;
      };
      const server = await serve({ source, destination, port: 0, onBuild, onError });
      try {
        for (const edit of edits) {
          applyEdit(source, edit);
          const clean = await cleanBuild(source, scratch);
          await expect
            .poll(() => failure ?? contentsOf(destination), { timeout: 10_000, message: JSON.stringify(edit) })
            .toEqual(clean);
        }
      } finally {
        await server.close();
      }
    };
    await fc.assert(fc.asyncProperty(editSequences(20), isExact), RUNS);
  });
});

describe('--incremental', () => {
  const BLOG = {
    '_config.yml': 'motto: one',
    '_data/a.yml': '1',
    '_data/b.yml': '1',
    '_posts/2020-01-01-a.md': page('Body', 'title: A'),
    '_posts/2020-01-02-b.md': page('Body', 'title: B'),
    'titles.html': page('{% for post in site.posts %}{{ post.title }}{% endfor %}'),
    'data.html': page('{{ site.data.a }}{{ site.motto }}'),
  };
  const rebuild = (source) => buildFolder(source, { incremental: true });
  const cacheOf = (source) => join(source, '.jekyll-cache/lsg/results');

  test.for([
    ['nothing', {}, 0],
    ["a post's body", { '_posts/2020-01-01-a.md': page('New', 'title: A') }, 1],
    ["a post's title", { '_posts/2020-01-01-a.md': page('Body', 'title: New') }, 1],
    ['a new post', { '_posts/2020-01-03-c.md': page('') }, 2],
    ['data that one page reads', { '_data/a.yml': '2' }, 1],
    ['data that no page reads', { '_data/b.yml': '2' }, 0],
    ['a setting that one page reads', { '_config.yml': 'motto: two' }, 1],
  ])('renders only what a change to %s affects', async ([, change, count]) => {
    const source = folderWith(BLOG);
    expect((await rebuild(source)).rendered).toBe(4);
    write(source, change);
    expect((await rebuild(source)).rendered).toBe(count);
  });

  test.for([
    ["{{ 'now' | date: '%s' }}", {}],
    ['{{ site.posts | sample | map: "title" }}', {}],
    ['{% mine %}', { '_plugins/mine.mjs': "export default (lsg) => lsg.addTag('mine', () => 1);" }],
  ])('does not trust %s', async ([liquid, files]) => {
    const source = folderWith({ ...BLOG, ...files, 'untracked.html': page(liquid) });
    await rebuild(source);
    expect((await rebuild(source)).rendered).toBe(1);
  });

  test('uses its cache in a fresh checkout with no output', async () => {
    const [source, checkout] = [folderWith(BLOG), folderWith(BLOG)];
    const { output } = await rebuild(source);
    cpSync(join(source, '.jekyll-cache'), join(checkout, '.jekyll-cache'), { recursive: true });
    expect(await rebuild(checkout)).toMatchObject({ rendered: 0, output });
  });

  test.for([
    ['cut short', (bytes) => bytes.subarray(0, bytes.length / 2)],
    ['altered', (bytes) => Buffer.from(bytes.toString('latin1').replaceAll('Body', 'Evil'), 'latin1')],
    ['from another version', (bytes) => Buffer.concat([Buffer.from('lsg x'), bytes.subarray(5)])],
  ])('builds in full when the cache is %s', async ([, damage]) => {
    const source = folderWith(BLOG);
    const { output } = await rebuild(source);
    writeFileSync(cacheOf(source), damage(readFileSync(cacheOf(source))));
    expect(await rebuild(source)).toMatchObject({ rendered: 4, output });
  });

  test('repeats the warnings of pages that it keeps', async () => {
    const source = folderWith({ 'a.html': page('{{ a b }}', 'layout: gone') });
    const { warnings } = await rebuild(source);
    expect([warnings.length, await rebuild(source)]).toMatchObject([2, { rendered: 0, warnings }]);
  });
});
