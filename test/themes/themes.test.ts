import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, readdirSync, utimesSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { serve } from 'lsg';
import { packTar } from 'modern-tar';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { buildFolder, buildSite, contentsOf, failureOf, folderWith, page, write } from '../sites.js';

afterEach(() => vi.unstubAllEnvs());

const under = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([path, text]) => [`${folder}/${path}`, text]));
const marked = (mark) => ({ '_layouts/l.html': `${mark} {{ content }}` });
const HOME = { 'index.html': page('home', 'layout: l') };

describe('a theme on disk', () => {
  test('supplies everything, and the site’s own files win', async () => {
    const theme = {
      '_config.yml': 'colour: red\nsize: small\nlayouts_dir: elsewhere\nplugins: [jekyll-sitemap]',
      '_layouts/l.html':
        '{% include a.html %}{% include b.html %} {{ site.colour }} {{ site.size }} {{ site.data.words | jsonify }}',
      '_includes/a.html': 'theirs',
      '_includes/b.html': 'theirs',
      '_data/words.yml': 'a: theirs\nb: theirs',
      '_sass/_a.scss': 'a { top: 0 }',
      'assets/main.scss': page('@use "a";'),
      'assets/a.txt': 'theirs',
      'assets/b.txt': 'theirs',
      'README.md': 'not for sites',
      '_plugins/code.mjs': 'throw new Error("ran")',
    };
    const { output } = await buildSite({
      ...under('themes/mine', theme),
      ...HOME,
      '_config.yml': 'theme: mine\nsize: large\nsass: { style: compressed, sourcemap: never }',
      '_includes/b.html': ' ours',
      '_data/words.yml': 'b: ours',
      'assets/b.txt': 'ours',
    });
    expect(output).toEqual({
      'index.html': 'theirs ours red large {"a":"theirs","b":"ours"}',
      'assets/main.css': 'a{top:0}\n',
      'assets/a.txt': 'theirs',
      'assets/b.txt': 'ours',
      'sitemap.xml': expect.any(String),
      'robots.txt': expect.any(String),
    });
  });

  test.for([
    ['./look', 'look'],
    ['@me/look', 'node_modules/@me/look'],
    ['look', 'vendor/bundle/ruby/3.1.0/gems/look-1.0.0'],
  ])('%s is found in %s', async ([name, folder]) => {
    const { output } = await buildSite({
      ...HOME,
      ...under(folder, marked('found')),
      '_config.yml': `theme: "${name}"`,
    });
    expect(output).toEqual({ 'index.html': 'found home' });
  });

  test('an installed gem is chosen by the Gemfile, and brings its plugins', async () => {
    const gems = folderWith({
      ...under('gems/look-1.9.0', marked('1.9')),
      ...under('gems/look-1.10.0', marked('1.10')),
      ...under('gems/look-2.0.0', marked('2.0')),
      'specifications/look-1.10.0.gemspec': 's.add_runtime_dependency(%q<jekyll-feed>.freeze, ["~> 0.9"])',
    });
    vi.stubEnv('GEM_HOME', gems);
    const { output } = await buildSite({ ...HOME, '_config.yml': 'theme: look', Gemfile: 'gem "look", "~> 1.2"' });
    expect(output).toEqual({ 'index.html': '1.10 home', 'feed.xml': expect.any(String) });
  });

  test('with --safe, a path out of the site is refused', async () => {
    const root = folderWith({ ...under('look', marked('x')), 'site/_config.yml': '\ntheme: ../look' });
    const error = await failureOf(buildFolder(join(root, 'site'), { safe: true }));
    expect(error.problems).toMatchObject([
      { file: '_config.yml', line: 2, message: expect.stringContaining('--safe') },
    ]);
  });

  test('a change to it reaches a running server', async () => {
    const root = folderWith({
      ...under('look', marked('{{ site.n }}')),
      ...under('site', { ...HOME, '_config.yml': 'theme: ../look' }),
    });
    const destination = join(root, 'out');
    const server = await serve({ source: join(root, 'site'), destination, port: 0 });
    onTestFinished(() => server.close());
    for (const [change, expected] of [
      [{ '_config.yml': 'n: 1' }, '1 home'],
      [marked('new'), 'new home'],
    ]) {
      write(join(root, 'look'), change);
      await expect.poll(() => contentsOf(destination)['index.html'], { timeout: 10_000 }).toBe(expected);
    }
  });
});

describe('a downloaded theme', () => {
  const tarOf = (files, extra = []) => {
    const entries = Object.entries(files).map(([name, body]) => ({
      header: { name, size: Buffer.byteLength(body) },
      body,
    }));
    return packTar([...extra, ...entries]);
  };
  const gemOf = async (files) => tarOf({ 'data.tar.gz': gzipSync(await tarOf(files)) });
  const sha256 = (bytes) => createHash('sha256').update(bytes).digest('hex');

  /** A mirror on loopback. A route is a body, or a function that answers. */
  async function mirror(routes) {
    const server = createServer((request, response) => {
      const route = routes[request.url];
      if (typeof route === 'function') route(response);
      else response.writeHead(route ? 200 : 404).end(route);
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => void server.close().closeAllConnections());
    const cache = folderWith();
    for (const name of ['LSG_GEM_HOST', 'LSG_GITHUB_HOST'])
      vi.stubEnv(name, `http://127.0.0.1:${server.address().port}`);
    vi.stubEnv('LSG_CACHE_DIR', join(cache, 'lsg'));
    return cache;
  }

  async function gemMirror() {
    const versions = ['1.0.0', '1.1.0', '2.0.0', '3.0.0.beta'];
    const gems = await Promise.all(versions.map((version) => gemOf({ ...marked(version), 'lib/look.rb': 'code' })));
    const lines = versions.map(
      (version, index) => `${version} jekyll:< 5&>= 3,jekyll-feed:~> 0.9|checksum:${sha256(gems[index])},ruby:>= 2`,
    );
    const downloads = versions.map((version, index) => [`/gems/look-${version}.gem`, gems[index]]);
    return mirror({
      '/info/look': `---\n${lines.join('\n')}\n9.0.0-java |checksum:00\n`,
      ...Object.fromEntries(downloads),
    });
  }

  test.for([
    [{}, '2.0.0'],
    [{ Gemfile: "gem 'look', '>= 1', '< 2'" }, '1.1.0'],
    [{ Gemfile: "gem 'look'", 'Gemfile.lock': 'GEM\n  specs:\n    look (1.0.0)\n      jekyll (>= 3)\n' }, '1.0.0'],
  ])('from RubyGems with %j is %s, announced once and then cached', async ([files, version]) => {
    const cache = await gemMirror();
    const site = { ...HOME, ...files, '_config.yml': 'theme: look' };
    const onDownload = vi.fn();
    expect((await buildSite(site, { onDownload })).output).toEqual({
      'index.html': `${version} home`,
      'feed.xml': expect.any(String),
    });
    expect((await buildSite(site, { onDownload, offline: true })).output['index.html']).toBe(`${version} home`);
    expect(onDownload.mock.calls).toEqual([
      [expect.stringMatching(/\/info\/look$/)],
      [expect.stringContaining(`look-${version}.gem`)],
    ]);
    expect(Object.keys(contentsOf(cache)).join()).not.toContain('look.rb');
  });

  test('with the wrong checksum is refused', async () => {
    const cache = await mirror({
      '/info/look': '---\n1.0.0 |checksum:abc\n',
      '/gems/look-1.0.0.gem': await gemOf(marked('x')),
    });
    expect((await failureOf(buildSite({ '_config.yml': 'theme: look' }))).message).toContain('but should have abc');
    expect(contentsOf(cache)).toEqual({});
  });

  test('from GitHub follows the redirect, and a branch falls back to the cache', async () => {
    const routes = {
      '/me/look/archive/HEAD.tar.gz': (response) => response.writeHead(302, { Location: '/codeload' }).end(),
      '/codeload': gzipSync(
        await tarOf(under('look-HEAD', { ...marked('remote{{ site.demo }}'), '_config.yml': 'demo: leaked' })),
      ),
    };
    const cache = await mirror(routes);
    const site = { ...HOME, '_config.yml': 'remote_theme: me/look\nplugins: [jekyll-remote-theme]' };
    expect(await buildSite(site)).toMatchObject({ output: { 'index.html': 'remote home' }, warnings: [] });

    const [host] = readdirSync(join(cache, 'lsg/themes'));
    utimesSync(join(cache, 'lsg/themes', host, 'me+look@HEAD'), 0, 0);
    routes['/codeload'] = undefined;
    expect(await buildSite(site)).toMatchObject({
      output: { 'index.html': 'remote home' },
      warnings: [{ message: expect.stringContaining('404') }],
    });
  });

  test('writes nothing outside its folder, by path or by link', async () => {
    const outside = folderWith();
    const link = { header: { name: 'x/assets', type: 'symlink', linkname: outside, size: 0 } };
    const stray = Buffer.from(await tarOf({ 'x/assets/aa/aa/aa/aa/aa/evil': 'x' }));
    // The name is put in afterwards. Five bytes of the header's padding make up for it in the checksum.
    stray.write('x/assets/../../../../../evil');
    stray.fill('f', 500, 505);
    const cache = await mirror({
      '/me/link/archive/v1.0.tar.gz': gzipSync(await tarOf({ 'x/assets/evil': 'x' }, [link])),
      '/me/path/archive/v1.0.tar.gz': gzipSync(stray),
    });
    await buildSite({ '_config.yml': 'remote_theme: me/link@v1.0' });
    expect((await failureOf(buildSite({ '_config.yml': 'remote_theme: me/path@v1.0' }))).message).toContain(
      'leads out of its folder',
    );
    expect([contentsOf(outside), existsSync(join(cache, 'evil'))]).toEqual([{}, false]);
  });

  test.for([
    ['limits: { download_megabytes: 1 }', () => Buffer.alloc(2 ** 21), {}, 'larger than 1 MB'],
    ['limits: { download_megabytes: 1 }', () => gzipSync(Buffer.alloc(2 ** 23)), {}, 'unpacks to more than 4 MB'],
    ['limits: { download_seconds: 0.2 }', () => (response) => response.write('slow'), {}, 'longer than 0.2 s'],
    ['', () => 'not an archive', {}, 'is damaged'],
    ['', () => undefined, {}, 'answered 404'],
    ['', () => 'unused', { offline: true }, '--offline forbids'],
  ])('fails plainly: $3', async ([limits, route, options, message]) => {
    await mirror({ '/me/look/archive/main.tar.gz': route() });
    expect(
      (await failureOf(buildSite({ '_config.yml': `remote_theme: me/look@main\n${limits}` }, options))).message,
    ).toContain(message);
  });
});
