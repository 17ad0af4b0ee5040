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
  _data/rows.yml: |-
    - {k: 1, t: [a, b]}
    - {k: "1.0", t: []}
    - {k: 2.0}
    - {t: ""}
  _config.yml: |
    time: 2025-01-02 03:04:05
    timezone: Europe/Berlin
    url: http://Example.org
    baseurl: /b/
    collections:
      c: {output: true, own: 1}
cases:
  - name: posts
    liquid: |-
      {% for p in site.posts %}{{ p.id }} {{ p.url }} {{ p.title }} {{ p.slug }} {{ p.date }} {{ p.categories | join: "," }} {{ p.tags | join: "," }} {{ p.path }} {{ p.name }} {{ p.next.slug }} {{ p.excerpt }}
      {% endfor %}
    expected: |
      /news/big%20cat/2021/03/04/C_d /news/big%20cat/2021/03/04/C_d.html C_d C_d 2021-03-04 00:00:00 +0100 news,Big Cat x,z news/_posts/2021-3-4-C_d.md 2021-3-4-C_d.md  <p>Hi</p>

      /2020/01/02/a-b /2020/01/02/a-b.html A B a-b 2020-01-02 00:00:00 +0100  x,y _posts/2020-01-02-a-b.md 2020-01-02-a-b.md C_d <p>One <a href="/u">l</a></p>


      /2019/05/06/é ü /2019/05/06/%C3%A9-%C3%BC.html É ü é ü 2019-05-06 00:00:00 +0200   _posts/sub/2019-05-06-é ü.html 2019-05-06-é ü.html a-b No front matter in É ü
  - name: pages
    liquid: |-
      {% for p in site.pages %}{{ p.url }} {{ p.name }} {{ p.dir }} {{ p.path }} {% for pair in p %}{{ pair[0] }},{% endfor %}
      {% endfor %}
    expected: |
      /x y/b b.html /x y/ b.html permalink,content,dir,excerpt,name,path,url,
      /a/ index.md /a/ a/index.md title,content,dir,excerpt,name,path,url,
      /zz.html zz.html / zz.html content,dir,excerpt,name,path,url,
  - name: static files
    liquid: |-
      {% for f in site.static_files %}{{ f.path }} {{ f.name }} {{ f.basename }} {{ f.extname }} {{ f.collection }}
      {% endfor %}
    expected: |
      /s/f.min.js f.min.js f.min .js 
      _c/p.png p.png p .png c
  - name: collections
    liquid: |-
      {% for c in site.collections %}{{ c.label }} {{ c.output }} {{ c.own }} {{ c.relative_directory }} {{ c.docs.size }} {{ c.files.size }}
      {% endfor %}{{ site.c[0].date }} {{ site.c[0].id }} {{ site.c[0] }}{{ site.documents.size }}
    expected: |-
      c true 1 _c 1 1
      posts true  _posts 3 0
      2025-01-02 04:04:05 +0100 /c/d/e <p><em>q</em></p>
      5
  - name: tags and categories
    liquid: '{% for t in site.tags %}{{ t[0] }}={{ t[1] | map: "n" | join }};{% endfor %}{% assign sorted = site.categories | sort %}{{ sorted[0][0] }}'
    expected: x=10 2;y=2;z=10;Big Cat
  - name: settings
    liquid: '{{ site.time }} {{ site.permalink }} {{ site.kramdown.input }} {{ site.html_pages.size }} {{ jekyll.version }} {{ jekyll.environment }}'
    expected: 2025-01-02 04:04:05 +0100 date GFM 3 4.3.1 development
  - name: a source map joins the pages once it is made
    files:
      main.scss: |-
        ---
        ---
        a { top: 0 }
    liquid: '{{ site.pages | map: "url" | join }}'
    expected: /x y/b /a/ /main.css /zz.html /main.css.map
  - name: page_excerpts
    config: 'page_excerpts: true'
    liquid: '{{ site.pages[1].excerpt }}'
    expected: |
      <p><em>x</em></p>
  - name: content is converted only for pages that come earlier
    files:
      aa.html: |-
        ---
        ---
        {{ site.c[0].content }}{% for p in site.pages %}{% if p.title %}{{ p.content }}{% endif %}{% endfor %}
      zz.html: |-
        ---
        ---
        {% for p in site.pages %}{% if p.title %}{{ p.content }}{% endif %}{% endfor %}
    shows:
      - aa.html
      - zz.html
    expected:
      aa.html: |-
        <p><em>q</em></p>
        *x*
      zz.html: |
        <p><em>x</em></p>
  - name: related posts
    files:
      _posts/2018-01-01-r.html: |-
        ---
        ---
        {{ site.related_posts | map: "slug" | join }}
    shows:
      - 2018/01/01/r.html
    expected:
      2018/01/01/r.html: C_d a-b é ü
  - name: layout chains
    files:
      _layouts/inner.html: |-
        ---
        layout: outer
        x: 1
        ---
        [{{ a }}{{ content }}{{ layout.y }}]
      _layouts/outer.html: |-
        ---
        x: 3
        y: 2
        ---
        ({{ content }}{{ layout.x }}{{ layout.y }}{{ page.content | size }})
    front: 'layout: inner'
    liquid: '{% assign a = 1 %}{{ layout.x }}'
    expected: ([1]1232)
