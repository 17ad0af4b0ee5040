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
  - name: where
    liquid: '{{ site.data.rows | where: "k", 1 | size }} {{ site.data.rows | where: "k", "1.0" | size }} {{ site.data.rows | where: "t", "a" | size }} {{ site.data.rows | where: "k", nil | size }} {{ site.posts | where: "author.name", "Al" | size }} {{ site.data.rows | find: "k", 2.0 | jsonify }}'
    expected: 1 1 1 1 1 {"k":2.0}
  - name: sort and group
    liquid: '{{ site.posts | sort: "n" | map: "n" | join: "," }} {{ site.posts | sort: "n", "last" | map: "n" | join: "," }} {{ site.posts | sort | map: "slug" | join }} {{ site.posts | group_by: "n" | map: "name" | jsonify }}'
    expected: ',2,10 2,10, é ü a-b C_d ["10","2",""]'
  - name: expressions
    liquid: '{{ site.posts | where_exp: "p", "p.tags contains ''x'' and p.n == 2" | size }} {% assign found = site.posts | find_exp: "p", "p.date < site.time" %}{{ found.slug }} {{ site.posts | group_by_exp: "p", "p.date | date: ''%Y''" | map: "name" | join }}'
    expected: 1 C_d 2021 2020 2019
  - name: URLs
    liquid: '{{ "a b" | relative_url }} {{ "/é?x=1 2#f" | absolute_url }} {{ "" | relative_url }} {{ "mailto:a" | relative_url }} {{ "../a" | relative_url }} {{ "/a/index.html" | strip_index }} {{ site.posts[0] | absolute_url }}'
    expected: /b/a%20b http://example.org/b/%C3%A9?x=1%202#f /b mailto:a /a /a/ http://example.org/b/news/big%20cat/2021/03/04/C_d.html
  - name: link and post_url
    front: 'to: b.html'
    liquid: '{% link a/index.md %} {% link /s/f.min.js %} {% link _c/p.png %} {% link {{ page.to }} %} {% post_url 2020-01-02-a-b %} {% post_url news/2021-3-4-C_d %}'
    expected: /b/a/ /b/s/f.min.js /b/c/p.png /b/x%20y/b /b/2020/01/02/a-b.html /b/news/big%20cat/2021/03/04/C_d.html
  - name: dates
    front: |-
      list: [1, 2, 3]
      day: 2021-07-02
      quote: "\"Hi\" -- it's <b>x...</b>"
    liquid: '{{ page.day | date_to_string }} {{ page.day | date_to_long_string: "ordinal" }} {{ page.day | date_to_xmlschema }} {{ site.time | date_to_rfc822 }} {{ nil | date_to_string }}'
    expected: '02 Jul 2021 2nd July 2021 2021-07-02T00:00:00+02:00 Thu, 02 Jan 2025 04:04:05 +0100 '
  - name: escaping
    front: |-
      list: [1, 2, 3]
      day: 2021-07-02
      quote: "\"Hi\" -- it's <b>x...</b>"
    liquid: '{{ page.quote | xml_escape }} {{ "a b/ü*" | cgi_escape }} {{ "a b/ü%20[x]" | uri_escape }} {{ page.list | inspect }} {{ page.quote | jsonify }}'
    expected: '&quot;Hi&quot; -- it&apos;s &lt;b&gt;x...&lt;/b&gt; a+b%2F%C3%BC%2A a%20b/%C3%BC%20[x] [1, 2, 3] "\"Hi\" -- it''s <b>x...</b>"'
  - name: text
    front: |-
      list: [1, 2, 3]
      day: 2021-07-02
      quote: "\"Hi\" -- it's <b>x...</b>"
    liquid: |-
      {{ page.quote | smartify }} {{ page.quote | markdownify }} {{ "a 中文 b" | number_of_words: "auto" }} {{ " a 
       b" | normalize_whitespace }} {{ "12a" | to_integer }} {{ "a b c " | truncatewords: 3 }}
    expected: |-
      “Hi” – it’s <b>x…</b> <p>“Hi” – it’s <b>x…</b></p>
       4 a b 12 a b c...
  - name: slugify
    liquid: |-
      {% assign modes = "default pretty ascii latin raw none" | split: " " %}{% for mode in modes %}{{ "The _cönfig.yml  Straße?" | slugify: mode }}
      {% endfor %}
    expected: |
      the-cönfig-yml-straße
      the-_cönfig.yml-straße
      the-c-nfig-yml-stra-e
      the-config-yml-strasse
      the-_cönfig.yml-straße?
      the _cönfig.yml  straße?
  - name: lists
    front: |-
      list: [1, 2, 3]
      day: 2021-07-02
      quote: "\"Hi\" -- it's <b>x...</b>"
    liquid: '{{ page.list | array_to_sentence_string }} {{ page.list | pop | array_to_sentence_string: "or" }} {{ page.list | shift: 2 | unshift: 0 | push: 9 }}'
    expected: 1, 2, and 3 1 or 2 039
  - name: sloppy markup
    front: |-
      list: [1, 2, 3]
      day: 2021-07-02
      quote: "\"Hi\" -- it's <b>x...</b>"
    liquid: '{% if (page.list.size > 2) and (1 == 2) %}a{% endif %}{% if page.no | default: 1 %}b{% endif %}{% assign c = {{page.list}} %}{{ c }}{{ "d" + "e" }}{{ page.list | join: "-" | }}{% for n in page.list | reverse %}{{ n }}{% endfor %}'
    expected: 123d1-2-3123
  - name: Jekyll's dialect
    front: |-
      list: [1, 2, 3]
      day: 2021-07-02
      quote: "\"Hi\" -- it's <b>x...</b>"
    liquid: '{% if "" == blank %}a{% endif %}[{{ "abc" | first }}]{% raw -%} x {% endraw %}  y{% cycle page.list[0], "b" %}{% cycle page.list[0], "b" %}'
    expected: '[] x y11'
  - name: include
    files:
      _includes/a.html: '{{ include | jsonify }}{% include b.html %}'
      _includes/b.html: '{{ include.x }}{% assign leaked = 1 %}'
    front: |-
      list: [1, 2, 3]
      day: 2021-07-02
      quote: "\"Hi\" -- it's <b>x...</b>"
    liquid: '{% include {{ page.name | replace: "zz", "a" }} x="say \"hi\"" y=page.list %}{{ leaked }}'
    expected: '{"x":"say \"hi\"","y":[1,2,3]}say "hi"1'
  - name: include_relative of pages before and after
    files:
      r/1.html: |-
        ---
        k: 1
        ---
        {{ page.name }}
      r/2.html: |-
        ---
        ---
        {% include_relative 1.html %}|{% include_relative 3.html %}
      r/3.html: |-
        ---
        k: 3
        ---
        {{ page.name }}
    shows:
      - r/2.html
      - r/3.html
    expected:
      r/2.html: |-
        2.html|---
        k: 3
        ---
        2.html
      r/3.html: |-
        ---
        k: 3
        ---
        3.html
  - name: highlight
    liquid: |-
      {% highlight ruby linenos %}
      a

      b
      {% endhighlight %}{% highlight nosuch %}<{% endhighlight %}
    expected: |-
      <figure class="highlight"><pre><code class="language-ruby" data-lang="ruby"><table class="rouge-table"><tbody><tr><td class="gutter gl"><pre class="lineno">1
      2
      3
      </pre></td><td class="code"><pre>a

      b
      </pre></td></tr></tbody></table></code></pre></figure><figure class="highlight"><pre><code class="language-nosuch" data-lang="nosuch">&lt;</code></pre></figure>
  - name: highlight in Markdown saved with CRLF
    files:
      w.md: "---\r\n---\r\n{% highlight js %}\r\n// note\r\na\r\n{% endhighlight %}\r\n"
    shows:
      - w.html
    expected:
      w.html: |+

        <figure class="highlight"><pre><code class="language-js" data-lang="js">// note

        a</code></pre></figure>

  - name: slice counts characters beyond the basic plane, from either end
    liquid: '{% assign s = ''😀😀a😀bcdef'' %}{{ s | slice: 0 }} {{ s | slice: 1, 3 }} {{ s | slice: 8, 9 }} {{ s | slice: -6, 2 }} {{ s | slice: 10 }}|'
    expected: 😀 😀a😀 f 😀b |
