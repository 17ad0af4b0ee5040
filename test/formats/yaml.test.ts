import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseYaml } from '../../src/formats/index.js';
import { parseSimpleYaml } from '../../src/formats/simple-yaml.js';
import { SourceText } from '../../src/problems/index.js';
import { inspect, Zone } from '../../src/values/index.js';

test('the quick reader agrees with the parser wherever it answers', () => {
  const pieces = [
    'a',
    'é',
    'no',
    '1',
    '.5',
    '2020-01-02',
    '10:00:00',
    ' ',
    ' ',
    ':',
    '#',
    ',',
    '[',
    ']',
    '"',
    "'",
    '\\',
    '-',
    '&',
    '\t',
    '\u00a0',
    '\u2028',
    '/',
    '{',
    '\u200b',
    '«',
    '?',
  ];
  const value = fc.array(fc.constantFrom(...pieces), { maxLength: 5 }).map((parts) => parts.join(''));
  const line = fc.tuple(
    fc.constantFrom('a: ', 'b: ', 'b:', 'on: ', ' a: ', 'c: [', 'd: "', 'e:\n- ', 'f:\n  - ', '- ', '  - '),
    value,
    fc.constantFrom('', '', ']', '"'),
  );
  let answered = 0;
  const agrees = fc.property(fc.array(line, { minLength: 1, maxLength: 3 }), (lines) => {
    const text = lines.map((parts) => parts.join('')).join('\n');
    const quick = parseSimpleYaml(text, Zone.utc);
    if (!quick) return;
    answered++;
    // A comment is more than the quick reader takes.
    expect(inspect(quick)).toBe(inspect(parseYaml(new SourceText(`#\n${text}`), Zone.utc)));
  });
  fc.assert(agrees, { seed: 1, numRuns: 30_000 });
  expect(answered).toBeGreaterThan(500);
});
