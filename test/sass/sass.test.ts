import { expect, test } from 'vitest';
import { buildSite, page } from '../sites.js';

test('imports come from sass_dir and load_paths, after Liquid', async () => {
  const { output } = await buildSite({
    '_config.yml':
      'gap: 4px\nsass: { sass_dir: _styles, load_paths: [_vendor/*], style: :compressed, sourcemap: never }',
    '_styles/main.scss': 'a { top: $gap }',
    '_vendor/grid/_grid.scss': 'b { top: 0 }',
    'css/main.scss': page('$gap: {{ site.gap }}; @import "main", "grid";'),
    'css/old.sass': page('i\n  top: 0'),
  });
  expect(output).toEqual({ 'css/main.css': 'a{top:4px}b{top:0}\n', 'css/old.css': 'i{top:0}\n' });
});

test('a source map names its sources without the paths of the machine', async () => {
  const { output } = await buildSite({
    '_sass/_a.scss': 'a { top: 0 }',
    'css/main.scss': page('@use "a"; b { top: 0 }'),
  });
  expect(output['css/main.css']).toMatch(/sourceMappingURL=main\.css\.map \*\/$/);
  expect(JSON.parse(output['css/main.css.map']).sources).toEqual(['../_sass/_a.scss', 'main.scss']);
});

test('deprecations show only with verbose, and @warn always', async () => {
  const files = { 'a.scss': page('@warn "mind";\na { top: (4px / 2) }') };
  const quiet = await buildSite(files);
  expect([quiet.output['a.css'], quiet.warnings]).toMatchObject([
    expect.stringContaining('top: 2px'),
    [{ message: 'mind' }],
  ]);
  expect((await buildSite(files, { verbose: true })).warnings).toMatchObject([
    { message: 'mind' },
    { file: 'a.scss', line: 5 },
  ]);
});

test('scssify and sassify', async () => {
  const { output } = await buildSite({
    '_config.yml': 'sass: { style: compressed }',
    'a.html': page('{{ page.a | scssify }}{{ page.b | sassify }}', 'a: "a { b { top: 0 } }"\nb: "i\\n  top: 0"'),
  });
  expect(output['a.html']).toBe('a b{top:0}\ni{top:0}\n');
});

test('many deprecations are as quiet as one', async () => {
  const { warnings } = await buildSite({ 'a.scss': page('a { color: darken(red, 1%); }\n'.repeat(20)) });
  expect(warnings).toEqual([]);
});
