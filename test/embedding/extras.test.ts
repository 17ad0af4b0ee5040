import { Drop, Liquid } from 'lsg/liquid';
import { extraFilters } from 'lsg/liquid/extras';
import { expect, test } from 'vitest';
import { buildSite, folderWith, lsg, page } from '../sites.js';

const filters = extraFilters({ timeZone: 'America/New_York', now: () => new Date('2024-03-31T16:00:00.250Z') });
const render = (text, assigns) => new Liquid({ filters }).parse(text).render(assigns);

test.for([
  ['-1234.5 | money', '-$1,234.50'],
  [`1234.5 | money: 'EUR', 'de'`, '1.234,50\u00a0€'],
  [`'n/a' | money`, 'n/a'],
  ['-0.001 | precision', '0.00'],
  ['1234.5678 | precision: 3', '1234.568'],
  ['1234567 | to_currency', '$1,234,567.00'],
  [`'es' | country_name`, 'Spain'],
  [`'now -1 day' | date: '%F %R'`, '2024-03-30 12:00'],
  [`'now -1 month' | date: '%F %R %Z'`, '2024-02-29 12:00 EST'],
  [`'now +2 months -90 minutes' | date: '%F %R'`, '2024-05-31 10:30'],
  [`'now' | date: '%f %Q %%Q'`, '250000 1711900800250 %Q'],
  [`'now' | date: '%+'`, 'Sun Mar 31 12:00:00 EDT 2024'],
  [`'soon' | date: '%F'`, 'soon'],
  [`'01-01-2016' | plus_days: 7 | date: '%d-%m-%Y'`, '08-01-2016'],
  [`'2024-03-09 12:00' | plus_days: 1 | date: '%F %R'`, '2024-03-10 12:00'],
  [`'now -3 days' | timeago`, '3 days ago'],
  [`'now +2 years' | timeago`, 'in 2 years'],
  [`'aa  bb' | squeeze`, 'a b'],
  [`'Łódź, Straße, йод' | strip_accents`, 'Lodz, Strasse, йод'],
  ['nested | flatten: 1 | size', '3'],
  ['nested | flatten | size', '4'],
])('{{ %s }}', ([markup, expected]) => {
  expect(render(`{{ ${markup} }}`, { nested: [1, [2, [3, 4]]] })).toBe(expected);
});

test('randomize keeps the items and changes their order', () => {
  const items = render(`{{ (1..50) | randomize | join: ',' }}`).split(',').map(Number);
  const sorted = Array.from({ length: 50 }, (_, index) => index + 1);
  expect(items).not.toEqual(sorted);
  expect(items.toSorted((left, right) => left - right)).toEqual(sorted);
});

test('random_number covers its range, and repeats for the same input', () => {
  const template = '{% for i in (1..100) %}{{ i | random_number: 1, 6 }}{% endfor %}';
  expect([...new Set(render(template))].sort().join('')).toBe('123456');
  expect(render(template)).toBe(render(template));
});

test('group reads no more of a drop than a template can', () => {
  class Account extends Drop {
    password = 'secret';
  }
  expect(render(`{{ all | group: 'password' | map: 'key' }}`, { all: [new Account()] })).toBe('');
});

test('a site has the extra filters only with the plugin', async () => {
  const files = {
    '_posts/2024-05-06-a.md': page('', 'title: A & B'),
    'index.html': page(`{{ 5 | money }} {{ site.posts[0] | link_to }} {{ 'now +1 day' | date: '%F' }}`),
  };
  const config = 'baseurl: /blog\ntime: 2024-06-01 12:00:00\ntimezone: UTC\ncurrency: GBP\nplugins: [lsg-filters]';
  const { output } = await buildSite({ ...files, '_config.yml': config });
  expect(output['index.html']).toBe('£5.00 <a href="/blog/2024/05/06/a.html">A &amp; B</a> 2024-06-02');
  expect((await buildSite(files)).output['index.html']).toMatch(/^5 /);
});

test('lsg render takes a file or standard input, and YAML or JSON', () => {
  const folder = folderWith({
    'bill.txt': `{{ 7 | divided_by: n }} {% include 'end' %}`,
    'end.txt': '{{ n | money }}',
    'data.yml': 'n: 2.0',
    'data.json': '{"n": 2}',
  });
  expect(lsg(['render', 'bill.txt', '--data', 'data.yml'], folder).stdout).toBe('3.5 $2.00');
  expect(lsg(['render', '--data', 'data.json'], folder, { input: '{{ n }}' }).stdout).toBe('2');
  const { status, stderr } = lsg(['render'], folder, { input: '\n{{ 1 | mony }}' });
  expect([status, stderr.split('\n')[0]]).toEqual([1, "stdin:2:1: unknown filter 'mony'. Did you mean 'money'?"]);
});
