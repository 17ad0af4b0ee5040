// Random input may give a result or one of lsg's own errors, and nothing else.
// FUZZ_SECONDS runs each test for that long, and FUZZ_SEED tries other inputs.
import fc from 'fast-check';
import { Liquid, LiquidError, memoryFileSystem } from 'lsg/liquid';
import { expect, test } from 'vitest';
import { createMarkdown } from '../src/markdown/index.js';
import { parseTime, strftime, ValueError, Zone } from '../src/values/index.js';

const seconds = Number(process.env.FUZZ_SECONDS ?? 0);
const settings = {
  seed: Number(process.env.FUZZ_SEED ?? 1),
  ...(seconds ? { numRuns: 1e9, interruptAfterTimeLimit: seconds * 1000 } : { numRuns: 3000 }),
};
const options = { timeout: (seconds + 60) * 1000 };

function soupOf(pieces, maxLength) {
  const piece = fc.oneof(
    { weight: 12, arbitrary: fc.constantFrom(...pieces) },
    { weight: 1, arbitrary: fc.string({ unit: 'binary', maxLength: 2 }) },
  );
  return fc.array(piece, { maxLength, size: 'max' }).map((parts) => parts.join(''));
}

const VALUES = `a b h n 0 1 -2 2.5 1e3 99999999999999999999 'x' "" nil true empty blank (1..3) (a..b) a[0] h.k a.size`;
const FILTERS = `append slice split join map sort sort_natural uniq sum where round ceil plus times divided_by modulo date
  truncate truncatewords replace base64_decode url_decode default first concat at_most find compact abs`;
const TAGS = `if,elsif,else,endif,unless,endunless,for x in,endfor,case,when,endcase,assign a =,capture b,endcapture,raw,
  endraw,comment,endcomment,cycle,tablerow x in,endtablerow,include 'p',render 'p',liquid,echo,increment,break,#`;
const SIGNS = `| : , . [ ] ( ) .. == < contains and or limit: offset: cols: reversed with for as ' " {{ }} {% %} -`;

test('Liquid', options, () => {
  const value = fc.constantFrom(...VALUES.split(' '));
  const call = fc
    .tuple(fc.constantFrom(...FILTERS.split(/\s+/)), fc.array(value, { maxLength: 2 }))
    .map(([name, args]) => ` | ${name}${args.length > 0 ? ':' : ''} ${args}`);
  const markup = fc.oneof(
    fc.tuple(value, fc.array(call, { maxLength: 3 })).map((parts) => parts.flat().join('')),
    soupOf([' ', ' ', '\n', ...`${VALUES} ${SIGNS}`.split(' ')], 6),
  );
  const tag = fc.tuple(fc.constantFrom(...TAGS.split(/,\s*/)), markup).map(([name, text]) => `{% ${name} ${text} %}`);
  const template = fc.array(
    fc.oneof(
      tag,
      markup,
      markup.map((text) => `{{ ${text} }}`),
    ),
    { maxLength: 5 },
  );
  const fileSystem = memoryFileSystem({ p: '{{ p }}' });
  const limits = { iterations: 10_000, outputSize: 100_000 };
  const engines = ['lax', 'warn', 'strict', 'strict2'].map(
    (errorMode) => new Liquid({ errorMode, fileSystem, limits }),
  );
  const property = fc.property(template, fc.constantFrom(...engines), (parts, liquid) => {
    try {
      expect(liquid.parse(parts.join('')).render({ a: [1, 'b', null], b: 'text', h: { k: 2 } })).toBeTypeOf('string');
    } catch (thrown) {
      // The engine gives a place to anything that is thrown, so a fault of its own shows as the cause.
      if (!(thrown instanceof LiquidError)) throw thrown;
      if (thrown.cause && thrown.cause.constructor.name.replace(/^_|\d+$/g, '') !== 'ValueError') throw thrown.cause;
    }
  });
  fc.assert(property, settings);
});

const MARKDOWN = `* ** _ __ \` \`\`\` ~~~ ~~ # ## > - + 1. : | |-| --- === [ ] ( ) ![ [^a] [^a]: [a]: *[A]: A {: {:.x} {:toc} {:a:
  {::comment} {::nomarkdown} {:/} } {#i} <div> </div> <p <span> </span> <!-- --> markdown="1" <a@b.c> & &#0; &#x110000;
  $$ \\ ^ " ' ... << word js http://a.b`;

test('Markdown', options, () => {
  const convert = createMarkdown(
    new Map([
      [
        'kramdown',
        new Map([
          ['input', 'GFM'],
          ['auto_ids', true],
        ]),
      ],
    ]),
  );
  const pieces = [...MARKDOWN.split(/\s+/), ...Array(12).fill([' ', '\n']).flat(), '\n\n', '\n\n', '    ', '\t'];
  const property = fc.property(soupOf(pieces, 40), (text) => {
    try {
      expect(convert(text)).toBeTypeOf('string');
    } catch (thrown) {
      if (!(thrown instanceof ValueError)) throw thrown;
    }
  });
  fc.assert(property, settings);
});

const DATES =
  '2024 0000 99999 1 02 12 13 29 31 60 24 - - / . : : , T Z + UTC EST am pm May Feb Mon th 2024-05-06 10:30';

test('dates', options, () => {
  const zone = Zone.named('America/New_York');
  const property = fc.property(soupOf([' ', ' ', ' ', ...DATES.split(' ')], 10), (text) => {
    const time = parseTime(text, zone);
    if (time) expect(strftime(time, '%F %T %z')).toMatch(/^-?\d+-\d\d-\d\d \d\d:\d\d:\d\d [-+]\d{4}$/);
  });
  fc.assert(property, settings);
});
