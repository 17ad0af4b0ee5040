import { once } from 'node:events';
import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import express from 'express';
import { Drop, Liquid, LiquidError, memoryFileSystem } from 'lsg/liquid';
import { diskFileSystem, expressEngine } from 'lsg/liquid/node';
import { expect, onTestFinished, test } from 'vitest';
import { folderWith, ROOT } from '../sites.js';

const render = (options, text, assigns, more) => new Liquid(options).parse(text).render(assigns, more);

test('a drop shows its getters alone, and another instance nothing', () => {
  class User {
    password = 'secret';
  }
  class UserDrop extends Drop {
    user = new User();
    get name() {
      return `Ada of ${this.registers.shop}`;
    }
    destroy() {
      throw new Error('called');
    }
  }
  const text = '{{ d.name }}|{{ d.user }}{{ d.destroy }}{{ d.registers }}{{ d.constructor }}{{ u.password }}{{ shop }}';
  expect(render({}, text, { d: new UserDrop(), u: new User() }, { registers: { shop: 'X' } })).toBe('Ada of X|');
});

test('models that refer to each other through toLiquid can be read', () => {
  const author = { toLiquid: () => ({ name: 'Ada', books: [book] }) };
  const book = { toLiquid: () => ({ author }) };
  expect(render({}, '{{ book.author.books[0].author.name }}', { book })).toBe('Ada');
});

test('a filter gets the instance itself, and engines share nothing', () => {
  class Price {
    cents = 250;
  }
  const filters = { cents: (price) => price.cents };
  expect(render({ filters }, '{{ price | cents }}', { price: new Price() })).toBe('250');
  expect(() => render({ strictFilters: true }, '{{ 1 | cents }}')).toThrow("unknown filter 'cents'");
});

test("a block's variables end with it, and its errors have a place", () => {
  const blocks = { with: ({ attributes, body }) => body(attributes) };
  expect(render({ blocks }, '{% with a: 2, b="x, y: z" %}{{ a }}{{ b }}{% endwith %}{{ a }}', { a: 1 })).toBe(
    '2x, y: z1',
  );
  const tags = {
    fail() {
      throw new Error('no stock');
    },
  };
  expect(() => render({ tags }, '\n {% fail %}')).toThrow('2:2: no stock');
});

test('strictVariables tells nil from undefined', () => {
  expect(render({ strictVariables: true }, '{{ a }}', { a: null })).toBe('');
  expect(() => render({ strictVariables: true }, '{{ a.b }}', { a: {} })).toThrow("undefined variable 'a.b'");
});

test.for([
  ['{{ a }}{% echo a %}{% cycle a %}', '&lt;&lt;&lt;'],
  ['{{ a | raw }}{{ a | no_escape }}{{ a }}', '<<&lt;'],
  ['{{ a | escape }}', '&lt;'],
  ['{{ a | escape_xml }}', '&lt;'],
  ['{{ a | raw | append: a }}', '&lt;&lt;'],
  ['{% capture c %}<b>{{ a }}{% endcapture %}{{ c }}', '<b>&lt;'],
  ['{% capture c %}x{% endcapture %}{% assign c = a %}{{ c }}', '&lt;'],
])('autoEscape: %s', ([text, expected]) => {
  expect(render({ autoEscape: true }, text, { a: '<' })).toBe(expected);
});

test.for([
  [`{% render 'self' %}`, 'nested more than 8 deep'],
  ['{% for a in (1..99) %}{% for b in (1..99) %}{% endfor %}{% endfor %}', 'iteration limit of 500'],
  [`{% for a in (1..99) %}{% render 'loop' %}{% endfor %}`, 'iteration limit of 500'],
  ['{% tablerow a in (1..9) %}{% for b in (1..99) %}{% endfor %}{% endtablerow %}', 'iteration limit of 500'],
  ['{{ (1..999999999) | join }}', 'more than 500 items'],
  [`{% assign s = 'x' %}{% for a in (1..99) %}{% assign s = s | append: s %}{% endfor %}`, 'output size limit'],
  ['{% for a in (1..99) %}{% capture s %}x{{ s }}{{ s }}{% endcapture %}{% endfor %}', 'output size limit'],
])('limits stop %s', ([text, reason]) => {
  const fileSystem = memoryFileSystem({ self: `{% render 'self' %}`, loop: '{% for b in (1..99) %}{% endfor %}' });
  const run = () => render({ fileSystem, limits: { depth: 8, iterations: 500, outputSize: 1000 } }, text);
  expect(run).toThrow(LiquidError);
  expect(run).toThrow(reason);
});

test('a disk file system stays in its folder', () => {
  const folder = folderWith({ 'views/a.liquid': 'A', 'private/b.liquid': 'B' });
  symlinkSync(join(folder, 'private'), join(folder, 'views/link'), 'junction');
  const { read } = diskFileSystem(join(folder, 'views'));
  expect(['a', 'a.liquid', '../private/b', 'link/b', 'a\0'].map(read)).toEqual([
    'A',
    'A',
    undefined,
    undefined,
    undefined,
  ]);
});

test('Express renders views in layouts', async () => {
  const views = folderWith({
    'layout.liquid': '<main>{{ content }}</main>',
    'hello.liquid': `<p>{{ name }}{% include 'mark' %}{{ settings }}</p>`,
    'mark.liquid': '!',
    'broken.liquid': '{% endif %}',
  });
  const app = express().set('views', views).set('view engine', 'liquid');
  app.engine('liquid', expressEngine({ layout: 'layout', autoEscape: true }));
  app.get('/bare', (_, response) => response.render('hello', { name: 'x', layout: false }));
  app.get('/:view', (request, response) => response.render(request.params.view, { name: '<b>' }));
  app.use((error, _, response, _next) => response.status(500).send(error.reason));
  const server = app.listen(0, '127.0.0.1');
  onTestFinished(() => server.close());
  await once(server, 'listening');
  const get = async (path) => (await fetch(`http://127.0.0.1:${server.address().port}/${path}`)).text();
  expect(await get('hello')).toBe('<main><p>&lt;b&gt;!</p></main>');
  expect(await get('bare')).toBe('<p>x!</p>');
  expect(await get('broken')).toContain("unexpected 'endif'");
});

test('lsg/liquid loads no package, and no code for Markdown, Sass or serving', () => {
  const files = new Set(['./liquid.js']);
  for (const file of files) {
    expect(file).toMatch(/^\.\//);
    const code = readFileSync(join(ROOT, 'dist', file), 'utf8');
    expect(code).not.toMatch(/^\/\/ (?:node_modules|src\/(?:markdown|sass|serve|site))\//m);
    for (const [, name] of code.matchAll(/^(?:import|\} from|import .* from) "(.+)";$/gm)) files.add(name);
  }
  expect(files.size).toBeGreaterThan(1);
});
