import { expect, test } from 'vitest';
import { findLanguage, highlight } from '../../src/highlight/index.js';
import { LANGUAGES } from '../../src/highlight/languages.js';
import { buildSite, page } from '../sites.js';

test.for([
  ['js', "// hi\nreturn 'a' + 1.5", { c1: '// hi', k: 'return', s1: "'a'", mf: '1.5' }],
  ['py', 'def f(): pass', { k: 'def', nf: 'f' }],
  ['html', '<a href="x"><!-- c -->', { nt: '&lt;a ', na: 'href=', s: '"x"', c: '&lt;!-- c --&gt;' }],
  ['yml', 'key: some text # note', { na: 'key', s: 'some text', c1: '# note' }],
  ['sh', 'echo "$HOME" --all # note', { nb: 'echo', nv: '$HOME', nt: '--all', c: '# note' }],
  ['console', '$ ls\nfile', { gp: '$', nb: 'ls', go: 'file' }],
  ['diff', '-old\n+new', { gd: '-old\n', gi: '+new' }],
  ['liquid', "{% if a %}{{ 'b' | upcase }}", { kr: 'if', s1: "'b'", nf: 'upcase' }],
  ['rb', 'puts "a#{b}"', { nb: 'puts', s2: '"a', si: '#{', n: 'b' }],
  ['http', 'HTTP/1.1 200 OK\nAccept: a/b', { k: 'HTTP/1.1', na: 'Accept', s: 'a/b' }],
  ['css', 'a { top: -1.5em; color: #fff }', { nl: 'top', m: '-1.5em' }],
  ['scss', '$a: #fff 10px;', { nv: '$a', mh: '#fff', m: '10px' }],
  ['scala', 'val a: List[B] = c', { k: '=', kt: 'B' }],
  ['md', '# A\n> b\n\n`c` [d](e)', { gh: '# A', gt: '&gt; b', sb: '`c`', nv: 'd', sx: 'e' }],
  ['dockerfile', 'COPY a b\nRUN echo', { k: 'COPY', s: 'a b', nb: 'echo' }],
  ['irb', 'irb(main):001:0> 1', { gp: 'irb(main):001:0&gt;', mi: '1' }],
  ['php?start_inline=1', 'echo 1;', { k: 'echo' }],
])('%s gets Rouge’s classes', ([name, code, tokens]) => {
  const html = highlight(code, findLanguage(name));
  for (const [className, text] of Object.entries(tokens))
    expect(html).toContain(`<span class="${className}">${text}</span>`);
});

test('every language loads, and keeps the code as it is', () => {
  const code = `<a b="c">\n  x = f(1, 'y') # & <?php $z ?> {{ w }} <% v %>\n`;
  const escaped = highlight(code, undefined);
  for (const [name, language] of LANGUAGES)
    expect(highlight(code, language).replace(/<\/?span[^>]*>/g, ''), name).toBe(escaped);
});

test('mark_lines wraps whole lines, even inside a token', async () => {
  const { output } = await buildSite({
    'a.html': page('{% highlight js mark_lines="2" %}/* a\nb */\nc{% endhighlight %}'),
  });
  expect(output['a.html']).toContain(
    '<span class="cm">/* a</span>\n<span class="hll"><span class="cm">b */</span>\n</span>c</code>',
  );
});
