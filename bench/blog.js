// One blog for each generator: two levels of layout, two includes, a date, a tag loop, the five newest posts, and an
// index of every post. Each writes a post to posts/SLUG/index.html.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { postNumbered } from './posts.js';

const shell = (title, header, content, footer) =>
  `<!DOCTYPE html>\n<html lang="en">\n<head><meta charset="utf-8"><title>${title}</title></head>\n<body>\n${header}\n<main>${content}</main>\n${footer}\n</body>\n</html>\n`;
const HEADER = '<header><a href="/">A blog</a></header>';

function liquidFiles({ posts, field, include, layouts, tags }) {
  const item = `<li><a href="{{ post.url }}">{{ post.${field}title }}</a></li>`;
  return {
    [`${layouts}/default.html`]: shell(
      `{{ ${tags}title }}`,
      include('header.html'),
      '{{ content }}',
      include('recent.html'),
    ),
    [`${layouts}/post.html`]:
      `---\nlayout: default.html\n---\n<article><h1>{{ ${tags}title }}</h1><time>{{ page.date | date: "%B %-d, %Y" }}</time>` +
      `<ul>{% for tag in ${tags}tags %}<li>{{ tag }}</li>{% endfor %}</ul>{{ content }}</article>`,
    '_includes/header.html': HEADER,
    '_includes/recent.html': `<ul>{% for post in ${posts} limit: 5 %}${item}{% endfor %}</ul>`,
    'index.html': `---\nlayout: default.html\ntitle: All posts\n---\n<ul>{% for post in ${posts} %}${item}\n{% endfor %}</ul>`,
  };
}

function jekyllFiles() {
  const files = liquidFiles({
    posts: 'site.posts',
    field: '',
    include: (name) => `{% include ${name} %}`,
    layouts: '_layouts',
    tags: 'page.',
  });
  const withoutExtensions = Object.entries(files).map(([path, text]) => [
    path,
    text.replace('default.html', 'default'),
  ]);
  return { ...Object.fromEntries(withoutExtensions), '_config.yml': 'permalink: /posts/:title/\n' };
}

const HUGO_ITEM = '<li><a href="{{ .RelPermalink }}">{{ .Title }}</a></li>';

const KINDS = {
  jekyll: {
    files: jekyllFiles(),
    pathOf: ({ date, slug }) => `_posts/${date.slice(0, 10)}-${slug}.md`,
    layout: 'layout: post\n',
  },
  eleventy: {
    files: {
      ...liquidFiles({
        posts: 'collections.posts',
        field: 'data.',
        include: (name) => `{% include "${name}" %}`,
        layouts: '_includes',
        tags: '',
      }),
      'eleventy.config.mjs':
        "export default (config) => { config.addCollection('posts', (all) => all.getFilteredByGlob('posts/*.md').reverse()); };\n",
    },
    pathOf: ({ slug }) => `posts/${slug}.md`,
    layout: 'layout: post.html\n',
  },
  hugo: {
    files: {
      'config.toml':
        "disableKinds = ['taxonomy', 'term', 'RSS', 'sitemap', 'section']\n[taxonomies]\n[markup.highlight]\nnoClasses = false\n",
      'layouts/_default/baseof.html': shell(
        '{{ .Title }}',
        '{{ partial "header.html" . }}',
        '{{ block "main" . }}{{ end }}',
        '{{ partial "recent.html" . }}',
      ),
      'layouts/_default/single.html':
        '{{ define "main" }}<article><h1>{{ .Title }}</h1><time>{{ .Date.Format "January 2, 2006" }}</time>' +
        '<ul>{{ range .Params.tags }}<li>{{ . }}</li>{{ end }}</ul>{{ .Content }}</article>{{ end }}',
      'layouts/partials/header.html': HEADER,
      'layouts/partials/recent.html': `<ul>{{ range first 5 site.RegularPages }}${HUGO_ITEM}{{ end }}</ul>`,
      'layouts/index.html': `{{ define "main" }}<ul>{{ range site.RegularPages }}${HUGO_ITEM}\n{{ end }}</ul>{{ end }}`,
    },
    pathOf: ({ slug }) => `content/posts/${slug}.md`,
    layout: '',
  },
};

/** A post's path and text. */
export function postFile(kind, post) {
  const { pathOf, layout } = KINDS[kind];
  return [
    pathOf(post),
    `---\n${layout}title: ${post.title}\ndate: ${post.date}\ntags: [${post.tags.join(', ')}]\n---\n${post.body}`,
  ];
}

export function writeBlog(kind, folder, postCount) {
  const write = ([path, text]) => {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  };
  Object.entries(KINDS[kind].files).forEach(write);
  for (let number = 0; number < postCount; number++) write(postFile(kind, postNumbered(number)));
}
