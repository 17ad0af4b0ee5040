// What people do with plain Liquid in a site, where they cannot have a plugin.
import { expect, test } from 'vitest';
import { buildSite, page } from '../sites.js';

const INCLUDES = {
  '_includes/double': '{% assign result = include.n | times: 2 %}',
  '_includes/bare': '{% capture text %}\n  {{ include.word }}\n{% endcapture %}{{ text | strip }}',
  '_includes/trimmed': '{%- comment %}{% endcomment -%}\na\n{%- comment %}{% endcomment -%}\n',
  '_includes/tree':
    '{% for item in include.list %}{% if item[0] %}({% include tree list=item %}){% else %}{{ item }}{% endif %}{% endfor %}',
  '_includes/down':
    '{{ include.n }}{% if include.n > 0 %}{% assign next = include.n | minus: 1 %}{% include down n=next %}{% endif %}',
};

test.for([
  ['a weighted average', '{% assign a = 10 | times:.4 %}{{ 20 | times:.6 | plus: a }}', '16.0'],
  [
    'a generator of random numbers',
    '{{ 987654321 | times: 1103515245 | plus: 12345 | modulo: 2147483648 }}',
    String((987654321n * 1103515245n + 12345n) % 2147483648n),
  ],
  [
    'days between dates',
    `{% assign start = '20-01-2014 04:00:00' | date: '%s' %}` +
      `{{ '2014-02-03 05:00' | date: '%s' | minus: start | divided_by: 86400 }}`,
    '14',
  ],
  ['zero padding', `{{ 5 | plus: 100 | slice: 1, 2 }} {{ 7 | prepend: '00' | slice: -2, 2 }}`, '05 07'],
  ['push', `{% assign a = '' | split: '' | push: 1 %}{{ a | push: 2 | join: '+' }} {{ a.size }}`, '1+2 1'],
  [
    'a captured expression',
    `{% capture test %}x contains '{{ 'e' }}'{% endcapture %}{{ 'red,tan,blue' | split: ',' | where_exp: 'x', test | join }}`,
    'red blue',
  ],
  ['an include that returns a value', '{% include double n=21 %}{{ result }}', '42'],
  ['an include that strips itself', '[{% include bare word="a" %}]', '[a]'],
  ['an include that recurses', '{% include down n=3 %}', '3210'],
  ['an include that trims with comments', '[{% include trimmed %}]', '[a]'],
  [
    'an include that walks nested lists',
    `{% assign inner = 'b,c' | split: ',' %}{% assign all = 'a' | split: ',' | push: inner | push: 'd' %}` +
      `{% include tree list=all %}`,
    'a(bc)d',
  ],
  [
    'two lists as a dictionary',
    `{% assign keys = 'x,y' | split: ',' %}{% assign values = '1,2' | split: ',' %}` +
      `{% for key in keys %}{% if key == 'y' %}{{ values[forloop.index0] }}{% endif %}{% endfor %}`,
    '2',
  ],
  ['broken code in a comment', 'a{% comment %}{% raw %}{% oops {% endraw %}{% endcomment %}b', 'ab'],
  ['output that is not HTML', `{"a": {{ 'x"<' | jsonify }}}`, '{"a": "x\\"<"}'],
])('%s', async ([, text, expected]) => {
  const { output } = await buildSite({ ...INCLUDES, 'out.json': page(text) });
  expect(output['out.json']).toBe(expected);
});
