// The posts of the benchmark's blog: about 4 KB of distinct Markdown each, the same on every run.
const WORDS =
  `build page cache layout thread render quickly simple template output author theme river garden window market
  letter morning number signal pattern measure change travel between around because without finally rarely little
  careful early plain steady bright`.split(/\s+/);
const TAGS = ['news', 'code', 'travel', 'books', 'garden', 'music', 'tools', 'notes'];

function randomFrom(seed) {
  let state = seed * 7919 + 1;
  return (count) => {
    state = (state * 48271) % 2147483647;
    return state % count;
  };
}

export function postNumbered(number) {
  const random = randomFrom(number + 1);
  const word = () => WORDS[random(WORDS.length)];
  const words = (count) => Array.from({ length: count }, word).join(' ');
  const link = () => `[${words(2)}](https://example.org/${word()}/${random(1000)})`;
  const sentence = () =>
    `The ${words(5)} ${[link(), `*${word()}*`, `**${word()}**`, `\`${word()}\``][random(4)]} ${words(5)}.`;
  const paragraph = () => Array.from({ length: 4 }, sentence).join(' ');
  const list = (marker) => Array.from({ length: 4 }, () => `${marker} ${words(6)}`).join('\n');
  const code = [
    '```js',
    `// ${words(5)}`,
    `function ${word()}${number}(items, limit = ${random(100)}) {`,
    `  const chosen = items.filter((item) => item.${word()} !== '${word()}');`,
    `  for (const item of chosen) console.log(item.${word()}, ${random(1000)});`,
    '  return chosen.slice(0, limit);',
    '}',
    '```',
  ].join('\n');
  const section = (extra) => [`## ${words(3)}`, paragraph(), paragraph(), extra];
  // One post every six hours, going back from a fixed day.
  const date = new Date(Date.UTC(2024, 0, 1) - number * 6 * 3_600_000).toISOString().replace('.000', '');
  return {
    slug: `post-${number}`,
    date,
    title: `The ${words(4)} ${number}`,
    tags: [...new Set([TAGS[random(TAGS.length)], TAGS[random(TAGS.length)]])],
    body: `${[paragraph(), ...section(list('-')), ...section(code), ...section(list('1.')), paragraph()].join('\n\n')}\n`,
  };
}
