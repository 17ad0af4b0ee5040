import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, symlinkSync } from 'node:fs';
import { get } from 'node:http';
import { get as getSecurely } from 'node:https';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { serve } from 'lsg';
import { expect, onTestFinished, test } from 'vitest';
import { BIN, contentsOf, failureOf, folderWith, page, write } from '../sites.js';

async function start(files, options = {}) {
  const source = folderWith(files);
  const server = await serve({ source, destination: join(source, '_site'), port: 0, livereload: false, ...options });
  onTestFinished(() => server.close());
  const { port } = new URL(server.url);
  /** The path is sent exactly as it is given. */
  const ask = async (path, headers = {}) => {
    const [response] = await once(get({ host: '127.0.0.1', port, path, headers }), 'response');
    return [response.statusCode, response.headers.location ?? (await text(response))];
  };
  return { source, server, port, ask };
}

test('it answers as GitHub Pages does', async () => {
  const { ask, server, port } = await start({
    '_config.yml': 'baseurl: /base',
    'index.html': page('{{ site.url }}'),
    'about.html': 'about',
    'docs/index.html': 'docs',
    'é #1%.txt': '0123456789',
    '404.html': 'lost',
  });
  const file = '/base/%C3%A9%20%231%25.txt';
  expect(server.url).toBe(`http://127.0.0.1:${port}/base/`);
  expect(await ask('/base/')).toEqual([200, `http://localhost:${port}`]);
  expect(await ask('/base/about')).toEqual([200, 'about']);
  expect(await ask('/base/docs?a=1')).toEqual([301, '/base/docs/?a=1']);
  expect(await ask('/base')).toEqual([301, '/base/']);
  expect(await ask('/')).toEqual([302, '/base/']);
  expect(await ask('/base/about/')).toEqual([404, 'lost']);
  expect(await ask('/about.html')).toEqual([404, 'lost']);
  expect(await ask(file)).toEqual([200, '0123456789']);
  expect(await ask(file, { range: 'bytes=2-4' })).toEqual([206, '234']);
  expect(await ask(file, { range: 'bytes=-3' })).toEqual([206, '789']);
  expect(await ask(file, { range: 'bytes=5-2' })).toEqual([200, '0123456789']);
  expect(await ask(file, { range: 'bytes=50-' })).toEqual([416, '']);
});

test('nothing outside the destination is served', async () => {
  const { ask, source } = await start({ '_config.yml': 'secret: 1', '404.html': 'lost', 'a/b.txt': '' });
  symlinkSync(source, join(source, '_site/way-out'), 'junction');
  for (const path of [
    '/../_config.yml',
    '/%2e%2e/_config.yml',
    '/a/..%2f..%2f_config.yml',
    '/..\\_config.yml',
    '/way-out/_config.yml',
    '/%00',
    '/%',
  ]) {
    expect(await ask(path), path).toEqual([404, 'lost']);
  }
  expect(await ask('//a')).toEqual([301, '/a/']);
});

test('a site that is broken from the start is served as its error, escaped, until it is mended', async () => {
  const { ask, source } = await start({ 'index.html': page('<b>{% oops %}') });
  expect(await ask('/')).toEqual([500, expect.stringContaining('4 | &lt;b&gt;{% oops %}')]);
  write(source, { 'index.html': page('fine') });
  await expect.poll(() => ask('/'), { timeout: 10_000 }).toEqual([200, 'fine']);
});

test.for([[{}], [{ forcePolling: true }]])(
  'a change to the config or to a Sass folder elsewhere takes effect: %j',
  async ([options]) => {
    const styles = folderWith({ '_a.scss': 'a { top: 1px }' });
    const config = `sass: { load_paths: [${JSON.stringify(styles)}] }`;
    const { ask, source } = await start({ '_config.yml': config, 'a.scss': page('@use "a";') }, options);
    write(styles, { '_a.scss': 'a { top: 22px }' });
    await expect.poll(() => ask('/a.css'), { timeout: 10_000 }).toEqual([200, expect.stringContaining('22px')]);
    write(source, { '_config.yml': `${config}\nbaseurl: /new` });
    await expect.poll(() => ask('/'), { timeout: 10_000 }).toEqual([302, '/new/']);
  },
);

test('a request during rebuilds gets a whole file', async () => {
  const version = (letter, size) => ({ 'big.txt': page(letter.repeat(size)) });
  const { ask, source } = await start(version('a', 2_000_000));
  for (let round = 0; round < 10; round++) {
    write(source, round % 2 ? version('a', 2_000_000) : version('b', 1_000_000));
    for (const [, body] of await Promise.all([ask('/big.txt'), ask('/big.txt')])) {
      expect(`${body[0]}${body.at(-1)}${body.length}`).toMatch(/^(?:aa2000000|bb1000000)$/);
    }
  }
});

test('skipInitialBuild serves what is there', async () => {
  const { ask } = await start({ 'a.txt': 'new', '_site/a.txt': 'old' }, { skipInitialBuild: true });
  expect(await ask('/a.txt')).toEqual([200, 'old']);
});

test('a busy port gets a clear message', async () => {
  const { port, source } = await start({});
  const error = await failureOf(serve({ source, destination: join(source, '_site'), port: Number(port) }));
  expect(error.message).toBe(`port ${port} on 127.0.0.1 is in use. Stop what uses it, or choose another with --port`);
});

test.skipIf(process.platform === 'win32')('it serves HTTPS', async () => {
  const keys = folderWith();
  const request =
    'req -x509 -newkey rsa:2048 -nodes -keyout key -out cert -subj /CN=test -addext subjectAltName=IP:127.0.0.1';
  execFileSync('openssl', request.split(' '), { cwd: keys, stdio: 'ignore' });
  const { server } = await start(
    { 'index.html': 'safe' },
    { sslCert: join(keys, 'cert'), sslKey: join(keys, 'key'), watch: false },
  );
  const [response] = await once(getSecurely(server.url, { ca: readFileSync(join(keys, 'cert')) }), 'response');
  expect(await text(response)).toBe('safe');
});

test.skipIf(process.platform === 'win32').for([
  ['serve', '--port', '0'],
  ['build', '--watch'],
])('%j rebuilds, and Ctrl-C ends it cleanly', async (args) => {
  const source = folderWith({ 'a.txt': page('one'), 'b.scss': page('') });
  const child = spawn(process.execPath, [BIN, ...args], { cwd: source });
  onTestFinished(() => child.kill('SIGKILL'));
  let said = '';
  child.stdout.on('data', (chunk) => {
    said += chunk;
  });
  await expect.poll(() => said, { timeout: 20_000 }).toContain('Press Ctrl-C');
  write(source, { 'a.txt': page('two') });
  await expect.poll(() => contentsOf(join(source, '_site'))['a.txt'], { timeout: 10_000 }).toBe('two');
  child.kill('SIGINT');
  expect(await once(child, 'exit')).toEqual([0, null]);
});
