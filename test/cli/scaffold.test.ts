import { join } from 'node:path';
import { expect, test } from 'vitest';
import { buildFolder, contentsOf, folderWith, lsg, page, write } from '../sites.js';

test.for([
  [[], ['404.html', 'docs/index.html', 'feed.xml', 'tags/news/index.html']],
  [['--blank'], ['index.html']],
])('new %j makes a site that builds at once', async ([flags, expected]) => {
  const root = folderWith();
  expect(lsg(['new', 'site', ...flags], root).status).toBe(0);
  expect(Object.keys(contentsOf(join(root, 'site')))).toEqual(
    expect.arrayContaining(['.gitignore', '.github/workflows/pages.yml']),
  );
  const { output, warnings } = await buildFolder(join(root, 'site'));
  expect([Object.keys(output), warnings]).toEqual([expect.arrayContaining(expected), []]);
});

test('new needs --force for a folder that is not empty, and even then overwrites nothing', () => {
  const site = folderWith({ '_config.yml': 'mine' });
  expect(lsg(['new', '.'], site)).toMatchObject({ status: 1, stderr: expect.stringContaining('is not empty') });
  expect(lsg(['new', '.', '--force'], site).stdout).toContain('Kept _config.yml');
  expect(contentsOf(site)).toMatchObject({ '_config.yml': 'mine', 'index.html': expect.any(String) });
});

test('new-theme makes a theme that a site can use, list and eject from', async () => {
  const root = folderWith({
    'site/_config.yml': 'theme: ../look\nincludes_dir: _parts',
    'site/a.md': page('Hi', 'layout: page'),
  });
  const site = join(root, 'site');
  expect(lsg(['new-theme', 'look'], root).status).toBe(0);
  expect((await buildFolder(join(root, 'look'))).output['index.html']).toContain('<h1>look</h1>');
  expect((await buildFolder(site)).output['a.html']).toContain('SEO tag');

  expect(lsg(['theme', 'eject', '_includes/head.html'], site).status).toBe(0);
  expect(lsg(['theme', 'list'], site).stdout).toContain('_layouts/post.html\n_includes/head.html  (overridden)\n');
  write(site, { '_parts/head.html': 'mine' });
  expect(lsg(['theme', 'eject', '_includes/head.html'], site)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('already exists'),
  });
  expect((await buildFolder(site)).output['a.html']).toContain('<head>mine</head>');
});

test('post and draft write front matter in which the title stays text', () => {
  const site = folderWith({
    '_config.yml': 'timezone: Asia/Tokyo\njekyll_compose: { default_front_matter: { drafts: { tags: [a], note: } } }',
  });
  lsg(['post', 'Why: "this" #1', '--date', '2024-05-06'], site);
  lsg(['draft', 'Two', 'words', '-x', 'html'], site);
  expect(contentsOf(site)).toMatchObject({
    '_posts/2024-05-06-why-this-1.md':
      '---\nlayout: post\ntitle: "Why: \\"this\\" #1"\ndate: 2024-05-06 00:00 +0900\n---\n',
    '_drafts/two-words.html': '---\nlayout: post\ntitle: Two words\ntags: ["a"]\nnote:\n---\n',
  });
  expect(lsg(['post', 'Why this 1', '--date', '2024-05-06'], site).status).toBe(1);
});

test('publish dates a draft and changes nothing else, unless the post is there already', () => {
  const draft = '---\r\ndate: 2000-01-01\r\ntitle: É # note\r\n---\r\ndate: text\r\n';
  const site = folderWith({ '_drafts/a.md': draft, '_posts/2024-01-01-a.md': 'older' });
  expect(lsg(['publish', '_drafts/a.md', '--date', '2024-01-01'], site).status).toBe(1);
  expect(lsg(['publish', '_drafts/a.md', '--date', '2024-05-06'], site).status).toBe(0);
  expect(contentsOf(site)).toEqual({
    '_posts/2024-01-01-a.md': 'older',
    '_posts/2024-05-06-a.md': '---\r\ntitle: É # note\r\ndate: 2024-05-06 00:00 +0000\r\n---\r\ndate: text\r\n',
  });
});
