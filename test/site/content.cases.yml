cases:
  - name: include and exclude
    config: |-
      exclude: [a, "*.log", d/, "g/**/*.x"]
      include: [_k, .w, a/keep.txt]
    files:
      a/1: ''
      a/keep.txt: ''
      ab: ''
      x/y.log: ''
      d/1: ''
      e/g: ''
      g/1.x: ''
      g/h/1.x: ''
      _k/_z: ''
      _k/z: ''
      .w/q: ''
      t~: ''
      '#a': ''
      .htaccess: ''
      vendor/bundle/x: ''
      vendor/y: ''
      Gemfile: ''
    shows: paths
    expected: |-
      .w/q
      _k/z
      a/keep.txt
      e/g
      g/1.x
      vendor/y
  - name: front matter defaults
    config: |-
      defaults:
      - {scope: {path: "s/*/x.html"}, values: {a: 1}}
      - {scope: {path: s}, values: {a: 2, b: 2, layout: l}}
      - {scope: {type: posts}, values: {categories: d, excerpt_separator: X}}
      - {scope: {path: hid}, values: {published: false}}
    files:
      _layouts/l.html: L{{ content }}
      s/1/x.html: |-
        ---

        ---
        {{ page.a }}{{ page.b }}
      s/y.html: |-
        ---
        layout: null
        ---
        {{ page.a }}
      hid/a.png: ''
      _posts/2020-01-01-a.html: |-
        ---
        categories: [e]
        ---
        {{ page.categories }} X {{ page.excerpt | size }}
    expected:
      d/e/2020/01/01/a.html: de X 3
      s/1/x.html: L12
      s/y.html: '2'
  - name: the order of collections
    config: |-
      collections_dir: all
      collections: {a: {sort_by: n}, b: {order: [z.md, y.md]}, c: {}}
    files:
      all/_a/x.md: |
        ---
        n: 2
        ---
      all/_a/y.md: |
        ---
        n: 1
        ---
      all/_a/w.md: |
        ---

        ---
      all/_b/x.md: |
        ---

        ---
      all/_b/y.md: |
        ---

        ---
      all/_b/z.md: |
        ---

        ---
      all/_c/a.md: |
        ---
        date: 2022-01-01
        ---
      all/_c/b.md: |
        ---

        ---
      all/_c/c.md: |
        ---
        date: 2020-01-01
        ---
      all/_c/d.md: |
        ---
        date: 2021-01-01
        ---
      all/_c/e.md: |
        ---
        published: false
        ---
    liquid: '{{ site.a | map: "slug" }} {{ site.b | map: "slug" }} {{ site.c | map: "slug" }}'
    expected: yxw zyx cdab
  - name: other folders
    config: |-
      layouts_dir: _l
      includes_dir: _i
      data_dir: _d
    files:
      _l/l.html: '[{{ content }}]'
      _i/i.html: i
      _d/d.yml: d
    front: 'layout: l'
    liquid: '{% include i.html %}{{ site.data.d }}'
    expected: '[id]'
  - name: a date in UTC moves a post to another day
    config: 'timezone: America/Los_Angeles'
    files:
      _posts/2020-01-02-a.md: |
        ---
        date: 2020-01-02 03:00:00
        ---
      _posts/2020-01-02-b.md: |
        ---
        date: 2020-01-02 03:00
        ---
    shows: paths
    expected: |-
      2020/01/01/a.html
      2020/01/02/b.html
