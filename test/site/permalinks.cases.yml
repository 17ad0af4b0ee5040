files:
  _posts/2020-01-02-a-b.md: |
    ---
    tags: [x, y]
    n: 2
    author: {name: Al}
    ---
    One [l]

    Two

    [l]: /u
  news/_posts/2021-3-4-C_d.md: |-
    ---
    tags: x z
    category: Big Cat
    n: "10"
    ---
    {% if true %}Hi

    there{% endif %}
  _posts/sub/2019-05-06-é ü.html: No front matter in {{ page.title }}
  a/index.md: |-
    ---
    title: A
    ---
    *x*
  b.html: |
    ---
    permalink: /x y/:basename
    ---
  s/f.min.js: '1'
  _c/d/e.md: |-
    ---
    k: 1
    ---
    *q*
  _c/p.png: x
cases:
  - name: 'permalink: date'
    config: |-
      permalink: date
      collections: {c: {output: true}}
    shows: paths
    expected: |-
      2019/05/06/é-ü.html
      2020/01/02/a-b.html
      a/index.html
      c/d/e.html
      c/p.png
      news/big cat/2021/03/04/C_d.html
      s/f.min.js
      x y/b.html
  - name: 'permalink: pretty'
    config: |-
      permalink: pretty
      collections: {c: {output: true}}
    shows: paths
    expected: |-
      2019/05/06/é-ü/index.html
      2020/01/02/a-b/index.html
      a/index.html
      c/d/e/index.html
      c/p.png
      news/big cat/2021/03/04/C_d/index.html
      s/f.min.js
      x y/b.html
  - name: 'permalink: none'
    config: |-
      permalink: none
      collections: {c: {output: true}}
    shows: paths
    expected: |-
      a-b.html
      a/index.html
      c/d/e.html
      c/p.png
      news/big cat/C_d.html
      s/f.min.js
      x y/b.html
      é-ü.html
  - name: 'permalink: ordinal'
    config: |-
      permalink: ordinal
      collections: {c: {output: true}}
    shows: paths
    expected: |-
      2019/126/é-ü.html
      2020/002/a-b.html
      a/index.html
      c/d/e.html
      c/p.png
      news/big cat/2021/063/C_d.html
      s/f.min.js
      x y/b.html
  - name: 'permalink: weekdate'
    config: |-
      permalink: weekdate
      collections: {c: {output: true}}
    shows: paths
    expected: |-
      2019/W19/Mon/é-ü.html
      2020/W01/Thu/a-b.html
      a/index.html
      c/d/e.html
      c/p.png
      news/big cat/2021/W09/Thu/C_d.html
      s/f.min.js
      x y/b.html
  - name: 'permalink: /:short_year/:short_month/:i_day-:name_:slug'
    config: |-
      permalink: /:short_year/:short_month/:i_day-:name_:slug
      collections: {c: {output: true}}
    shows: paths
    expected: |-
      19/May/6-2019-05-06-é-ü_é-ü.html
      20/Jan/2-2020-01-02-a-b_a-b.html
      21/Mar/4-2021-3-4-c-d_c-d.html
      a/index.html
      c/d/e.html
      c/p.png
      s/f.min.js
      x y/b.html
  - name: 'permalink: /:slugified_categories/:long_day/:hour:title.htm'
    config: |-
      permalink: /:slugified_categories/:long_day/:hour:title.htm
      collections: {c: {output: true}}
    shows: paths
    expected: |-
      Monday/00é-ü.htm.html
      Thursday/00a-b.htm.html
      a/index.html
      c/d/e.html
      c/p.png
      news/big-cat/Thursday/00C_d.htm.html
      s/f.min.js
      x y/b.html
