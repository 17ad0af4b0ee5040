// A site that uses everything that a rebuild must track, and random edits to it.
import { existsSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { page, write } from '../sites.js';

const config = (n) => `
time: 2025-01-01
title: Site ${n % 2}
motto: ${n}
url: https://example.org
baseurl: ${n === 3 ? '/base' : '""'}
paginate: ${2 + (n % 2)}
permalink: ${n === 4 ? 'pretty' : 'date'}
kramdown: { auto_ids: ${n !== 2} }
plugins: [jekyll-feed, jekyll-sitemap, jekyll-paginate, jekyll-seo-tag, jekyll-include-cache, jekyll-redirect-from, jekyll-archives]
jekyll-archives: { enabled: [tags], layout: list }
collections: { notes: { output: true, sort_by: rank } }
`;

const post = (n) =>
  page(
    [`# Head ${n % 3}\n\nBody ${n}`, `Lead {{ site.data.menu.first }}\n\n{% include part.html n=${n} %}`][n % 2],
    [
      `title: Title ${n % 4}`,
      `layout: ${['post', 'post', 'extra'][n % 3]}`,
      `tags: [t${n % 2}, all]`,
      ['', '', 'published: false', 'permalink: /moved/:slug/', 'redirect_from: /old/', 'date: 2021-01-01'][n],
    ].join('\n'),
  );
const note = (n) =>
  page(
    `*Note* ${n} {{ page.next.rank }} {{ site.notes | map: 'content' | size }}`,
    `rank: ${n % 3}\nkind: k${n % 2}\nlayout: default`,
  );

const QUERIES = `{{ site.notes | where: 'kind', 'k1' | map: 'slug' }} {{ site.posts | sort: 'title' | map: 'url' }}
{% for group in site.tags %}{{ group[0] }}{{ group[1].size }}{% endfor %} {{ site.tags.t1.first.title }}
{{ site.posts | where_exp: 'p', 'p.title != page.title' | size }} {% assign groups = site.posts | group_by: 'title' %}{{ groups.size }}
{% for p in site.pages %}{{ p.url }}{% if p.shown %}{{ p.content }}{% endif %}{% endfor %} {{ site.static_files | map: 'path' }}`;

/** Each file that an edit can write, with its content for a number from 0 to 5. */
const FILES = {
  '_config.yml': config,
  ...Object.fromEntries('abcdefghi'.split('').map((name, index) => [`_posts/2020-01-0${index + 1}-${name}.md`, post])),
  'news/_posts/2020-01-05-e.md': post,
  '_notes/a.md': note,
  '_notes/b.md': note,
  '_notes/deep/c.md': note,
  '_notes/picture.png': (n) => `picture ${n}`,
  '_data/menu.yml': (n) => `[item ${n}, other]`,
  '_data/more/table.csv': (n) => `a,b\n${n},2`,
  '_includes/part.html': (n) => `part ${n} {{ include.n }}{{ site.data.more.table[0].a }}`,
  '_includes/nav.html': (n) =>
    `nav ${n} first seen by {{ page.url }} {% for p in site.posts limit: 2 %}{{ p.title }}{% endfor %}`,
  '_layouts/default.html': (n) => `${n} {% seo %}{% include_cached nav.html %}{{ content }}`,
  '_layouts/post.html': (n) =>
    page(
      `{{ layout.n }}{{ page.previous.title }}{{ site.related_posts[0].url }}{{ content }}`,
      `layout: default\nn: ${n}`,
    ),
  '_layouts/extra.html': (n) => `extra ${n} {{ content }} {{ page.excerpt }}`,
  '_layouts/list.html': (n) => `${n}{% for p in page.posts %}{{ p.excerpt }}{% endfor %}`,
  '_plugins/mine.mjs': (n) =>
    `import { word } from './word.mjs';\nexport default (lsg) => lsg.addFilter('mine', () => word + ${n}, { pure: true });`,
  '_plugins/word.mjs': (n) => `export const word = 'w${n}';`,
  'index.html': (n) =>
    page(`${n}{% for p in paginator.posts %}{{ p.title }}{{ p.content }}{% endfor %}{{ paginator.next_page_path }}`),
  'about.md': (n) =>
    page(`*About* ${n} {{ site.motto }} {{ 1 | mine }}`, `shown: true\nlayout: default\npermalink: /about${n % 2}/`),
  'links.html': (n) => page(`${n} {% link about.md %} {% include_relative plain.txt %}`),
  'all.html': (n) => page(QUERIES, `title: Title ${n}`),
  'zoo.html': (n) => (n % 2 ? page(QUERIES + n) : `static ${n}`),
  'plain.txt': (n) => `plain ${n}`,
  'css/main.scss': (n) =>
    page(`${n % 2 ? '@use' : '@import'} "colours"; a { top: ${n}px; content: "{{ site.title }}" }`),
  'css/_colours.scss': (n) => `i { top: ${n}px }`,
  '_sass/_colours.scss': (n) => `b { top: ${n}px }`,
};

/** Without one of these the build fails, until the next edit brings it back. */
const NEEDED = [
  '_config.yml',
  '_includes/part.html',
  '_includes/nav.html',
  '_plugins/word.mjs',
  'about.md',
  'plain.txt',
];

export const FIRST_FILES = Object.fromEntries(
  Object.entries(FILES).map(([path, contentFor], index) => [path, contentFor(index % 2)]),
);

const anyEdit = fc.record({
  kind: fc.constantFrom(
    'write',
    'write',
    'write',
    'save through a temporary file',
    'delete',
    'rename',
    'delete folder',
  ),
  path: fc.constantFrom(...Object.keys(FILES)),
  n: fc.integer({ min: 0, max: 5 }),
});

export function editSequences(length) {
  return fc.array(fc.noBias(anyEdit), { minLength: length, maxLength: length });
}

export function applyEdit(source, { kind, path, n }) {
  const file = join(source, path);
  for (const needed of NEEDED.filter((name) => !existsSync(join(source, name))))
    write(source, { [needed]: FIRST_FILES[needed] });
  if (kind === 'write' || !existsSync(file)) {
    write(source, { [path]: FILES[path](n) });
  } else if (kind === 'delete') {
    rmSync(file);
  } else if (kind === 'rename') {
    renameSync(file, file.replace(/(\.\w+)$/, `${n}$1`));
  } else if (kind === 'delete folder' && /^(?:news|_notes|_data|css)\//.test(path)) {
    rmSync(join(file, '..'), { recursive: true });
  } else {
    write(source, { [`${path}.tmp`]: FILES[path](n) });
    renameSync(`${file}.tmp`, file);
  }
}
