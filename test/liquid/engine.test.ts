import fc from 'fast-check';
import { Liquid, LiquidError } from 'lsg/liquid';
import { describe, expect, test } from 'vitest';

const render = (source, assigns, options) => new Liquid(options).parse(source).render(assigns);
const withFiles = (files) => ({ fileSystem: { read: (name) => files[name] } });

function errorOf(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('nothing was thrown');
}

describe('tags', () => {
  test.for([
    ['{% for n in (1..6) reversed limit: 2 offset: 1 %}{{ n }}{% endfor %}', '32'],
    [
      '{% for n in (1..4) limit: 1 %}{{ n }}{% endfor %}{% for n in (1..4) offset: continue %}-{{ n }}{% endfor %}',
      '1-2-3-4',
    ],
    [
      '{% for n in (1..4) %}{% if n == 2 %}{% continue %}{% elsif n == 4 %}{% break %}{% endif %}{{ n }}{% endfor %}',
      '13',
    ],
    [
      '{% for a in (1..2) %}{% for b in (1..2) %}{{ forloop.parentloop.index }}{{ forloop.rindex }} {% endfor %}{% endfor %}',
      '12 11 22 21 ',
    ],
    ['{% for n in nothing %}x{% else %}none{% endfor %}', 'none'],
    ['{% case 2 %}{% when 1, 2 %}low{% when 3 %}high{% else %}other{% endcase %}', 'low'],
    ['{% unless false %}a{% else %}b{% endunless %}', 'a'],
    ['{% capture x %}a{{ 1 }}{% endcapture %}{{ x | size }}', '2'],
    ['{% increment n %}{% increment n %}{% decrement m %}', '01-1'],
    ["{% for n in (1..3) %}{% cycle 'a', 'b' %}{% ifchanged %}.{% endifchanged %}{% endfor %}", 'a.ba'],
    ['{% liquid\n assign a = 2\n if a > 1\n echo a\n endif\n%}', '2'],
    ['{% raw %}{{ a }}{% endraw %}{% comment %}{% nonsense %}{% endcomment %}{% # note %}', '{{ a }}'],
    ['a \n{{- 1 -}}\n b {%- if true -%} c {%- endif %}', 'a1bc'],
    ['[{% if true %} {% assign a = 1 %} {% endif %}]', '[]'],
    [
      '{% tablerow n in (1..2) cols: 1 %}{{ n }}{% endtablerow %}',
      '<tr class="row1">\n<td class="col1">1</td></tr>\n<tr class="row2"><td class="col1">2</td></tr>\n',
    ],
    ["{% if ' ' == blank and nothing == blank %}blank{% endif %}", 'blank'],
  ])('%j', ([source, expected]) => expect(render(source)).toBe(expected));

  test("'include' shares variables and 'render' does not", () => {
    const files = withFiles({ part: '{{ outer }}{{ given }}{% assign inner = 3 %}' });
    expect(render("{% assign outer = 1 %}{% include 'part', given: 2 %}{{ inner }}", {}, files)).toBe('123');
    expect(render("{% assign outer = 1 %}{% render 'part', given: 2 %}{{ inner }}", {}, files)).toBe('2');
  });
});

describe('filters', () => {
  const items = [{ n: 2, on: true }, { n: 1 }, { n: 3, on: true }];
  test.for([
    ["items | where: 'on' | map: 'n' | join: '+'", '2+3'],
    ["items | reject: 'on' | map: 'n'", '1'],
    ["items | sort: 'n' | map: 'n'", '123'],
    ["items | sum: 'n'", '6'],
    ["items | find_index: 'n', 3", '2'],
    ["'b,A,b' | split: ',' | uniq | sort_natural", 'Ab'],
    ["'é😀x' | slice: 1 | append: '!'", '😀!'],
    ["'one two three' | truncatewords: 2, '…'", 'one two…'],
    ["'<p>a<script>b</script></p>' | strip_html", 'a'],
    ["'<&amp;' | escape_once", '&lt;&amp;'],
    ["'é ~' | url_encode", '%C3%A9+~'],
    ["'é' | base64_encode | base64_decode", 'é'],
    ["false | default: 'x', allow_false: true", 'false'],
    ["'2 May 2024 5pm' | date: '%a %-d %b %Y, %H:%M'", 'Thu 2 May 2024, 17:00'],
  ])('%s', ([markup, expected]) => expect(render(`{{ ${markup} }}`, { items })).toBe(expected));
});

describe('error modes', () => {
  const sloppy = "{{ 'a' | upcase || }}";

  test('lax takes sloppy markup quietly', () => {
    const template = new Liquid().parse(sloppy);
    expect([template.render(), template.warnings]).toEqual(['A', []]);
  });

  test('warn takes it and lists it', () => {
    const template = new Liquid({ errorMode: 'warn' }).parse(sloppy);
    expect(template.render()).toBe('A');
    expect(template.warnings).toMatchObject([{ line: 1, column: 1, reason: expect.stringContaining("found '|'") }]);
  });

  test('strict refuses it, and strict2 also checks `when`', () => {
    const when = '{% case 1 %}{% when 1 junk %}a{% endcase %}';
    expect(() => render(sloppy, {}, { errorMode: 'strict' })).toThrow(LiquidError);
    expect(render(when, {}, { errorMode: 'strict' })).toBe('a');
    expect(() => render(when, {}, { errorMode: 'strict2' })).toThrow(LiquidError);
  });
});

describe('errors', () => {
  test('name the template, line and column', () => {
    const liquid = new Liquid(withFiles({ card: 'ok\n  {{ 1 | divided_by: 0 }}' }));
    const error = errorOf(() => liquid.parse("\n{% include 'card' %}", 'home').render());
    expect(error).toBeInstanceOf(LiquidError);
    expect(error).toMatchObject({ templateName: 'card', line: 2, column: 3, includedFrom: ['home:2'] });
    expect(error.message).toBe('card:2:3: divided_by: divided by 0');
  });

  test.for([
    ['{% if a %}{% endfi %}', "unknown tag 'endfi'. Did you mean 'endif'?"],
    ['{% for a in b %}{% endif %}', "unexpected 'endif': expected 'endfor'"],
    ['{% if a %}', "'if' is never closed by {% endif %}"],
    ['{{ a }', "'{{' is not closed by '}}'"],
    ["{{ 'a' | append }}", "the filter 'append' takes 1 argument, not 0"],
    ["{% include 'gone' %}", "there is no template named 'gone'"],
  ])('%s', ([source, reason]) => expect(errorOf(() => render(source)).reason).toBe(reason));

  test('an error in elsif is on its own line', () => {
    expect(errorOf(() => render("{% if false %}\n{% elsif 1 < 'a' %}{% endif %}")).line).toBe(2);
  });
});

describe("JavaScript's values", () => {
  test('show none of their internals', () => {
    const source = '{{ a.length }}{{ a.constructor }}{{ o.__proto__ }}{{ o.toString }}{{ constructor }}{{ f }}';
    expect(render(source, { a: [1], o: {}, f: () => 1 })).toBe('');
  });

  test('keep their meaning', () => {
    const assigns = {
      big: 2n ** 70n,
      when: new Date(86_400_000),
      map: new Map([
        [2, 'b'],
        [1, 'a'],
      ]),
    };
    expect(render("{{ big | plus: 1 }} {{ when | date: '%F' }} {{ map.first | join }}", assigns)).toBe(
      '1180591620717411303425 1970-01-02 2 b',
    );
  });

  test('registers are not variables', () => {
    expect(new Liquid().parse('{{ secret }}').render({}, { registers: { secret: 1 } })).toBe('');
  });
});

test('integer arithmetic is exact and floors, at any size', () => {
  const template = new Liquid().parse('{{ a | times: b }} {{ a | divided_by: b }} {{ a | modulo: b }}');
  const size = fc.bigInt({ min: -(2n ** 70n), max: 2n ** 70n });
  const exact = fc.property(size, size.filter(Boolean), (a, b) => {
    const remainder = ((a % b) + b) % b;
    expect(template.render({ a, b })).toBe(`${a * b} ${(a - remainder) / b} ${remainder}`);
  });
  fc.assert(exact, { seed: 1, numRuns: 300 });
});
