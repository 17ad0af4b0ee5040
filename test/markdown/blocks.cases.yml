cases:
  - name: heading ids
    markdown: |
      # Über *uns* & `co`
      ## Same
      ## Same
      ### Own {#mine}
      #no space

      Under
      lined
      ---

      Title
      ===
    expected: |
      <h1 id="über-uns--co">Über <em>uns</em> &amp; <code class="language-plaintext highlighter-rouge">co</code></h1>
      <h2 id="same">Same</h2>
      <h2 id="same-1">Same</h2>
      <h3 id="mine">Own</h3>
      <p>#no space</p>

      <p>Under
      lined
      —</p>

      <h1 id="title">Title</h1>
  - name: tight and loose items
    markdown: |
      * a
      * b

        more
      * c
          * d

      1. one

      2. two
      ^
      3. apart
    expected: |
      <ul>
        <li>a</li>
        <li>
          <p>b</p>

          <p>more</p>
        </li>
        <li>c
          <ul>
            <li>d</li>
          </ul>
        </li>
      </ul>

      <ol>
        <li>
          <p>one</p>
        </li>
        <li>
          <p>two</p>
        </li>
      </ol>
      <ol>
        <li>apart</li>
      </ol>
  - name: a list interrupts text, and lazy lines join an item
    markdown: |
      text
      - a
      lazy
        1. b
       - c
    expected: |
      <p>text</p>
      <ul>
        <li>a
      lazy
          <ol>
            <li>b</li>
          </ol>
        </li>
        <li>c</li>
      </ul>
  - name: task lists
    markdown: |
      - [ ] open
      - [x] done
    expected: |
      <ul class="task-list">
        <li class="task-list-item"><input type="checkbox" class="task-list-item-checkbox" disabled="disabled" />open</li>
        <li class="task-list-item"><input type="checkbox" class="task-list-item-checkbox" disabled="disabled" checked="checked" />done</li>
      </ul>
  - name: code in a list keeps its indentation
    markdown: |
      1. run
         ```sh
         ls
         ```
      2. or

         ```
         pwd
         ```
    expected: |
      <ol>
        <li>run
          <div class="language-sh highlighter-rouge"><div class="highlight"><pre class="highlight"><code>ls
      </code></pre></div>    </div>
        </li>
        <li>
          <p>or</p>

          <div class="language-plaintext highlighter-rouge"><div class="highlight"><pre class="highlight"><code>pwd
      </code></pre></div>    </div>
        </li>
      </ol>
  - name: fences
    markdown: |
      ```nosuch
      <a>
      ```

      ~~~ js
      1
      ~~~
      {: .wide}

      ```js title="x"
      1
      ```

          indented
      lazy
    expected: |
      <pre><code class="language-nosuch">&lt;a&gt;
      </code></pre>

      <div class="language-js wide highlighter-rouge"><div class="highlight"><pre class="highlight"><code>1
      </code></pre></div></div>

      <p><code class="language-plaintext highlighter-rouge">js title="x"
      1
      </code></p>

      <div class="language-plaintext highlighter-rouge"><div class="highlight"><pre class="highlight"><code>indented lazy
      </code></pre></div></div>
  - name: quotes
    markdown: |
      > a
      lazy
      >
      > > b
      {: .note}
    expected: |
      <blockquote class="note">
        <p>a
      lazy</p>

        <blockquote>
          <p>b</p>
        </blockquote>
      </blockquote>
  - name: attribute lists and their definitions
    markdown: |
      {:box: .box title="T"}

      {: #first}
      One
      {: box .more}

      * {: .item} a

      ---
      {: .rule}
    expected: |

      <p class="box more" title="T" id="first">One</p>

      <ul>
        <li class="item">a</li>
      </ul>

      <hr class="rule" />
  - name: raw HTML runs across blank lines and is tidied
    markdown: |
      <DIV class=a>

      *raw* & <br> <p>open

      </p></DIV> after

      <script>a < b</script>
      <!-- note -->
      </div>
    expected: |
      <div class="a">

      *raw* &amp; <br /> <p>open

      </p></div>
      <p>after</p>

      <script>a < b</script>

      <!-- note -->
      <p>&lt;/div&gt;</p>
  - name: the markdown attribute
    markdown: |
      <div markdown="1">
      # In HTML 2

      <p markdown="span">*a*</p>
      </div>

      <table><tr><td markdown="block">
      * b
      </td></tr></table>
    expected: |
      <div>
        <h1 id="in-html-2">In HTML 2</h1>

        <p><em>a</em></p>
      </div>

      <table><tr><td>
            <ul>
              <li>b</li>
            </ul>
          </td></tr></table>
  - name: parse_block_html
    config: 'kramdown: {parse_block_html: true}'
    markdown: |
      <section>
      *a*
      </section>
    expected: |
      <section>
        <p><em>a</em></p>
      </section>
  - name: tables
    markdown: |
      | a | b |
      |:--|--:|
      | `x|y` | \| |
      | short
      |---
      | second | body |
      |===
      | foot | er |

      no | header

      only `in | code`
    expected: "<table>\n  <thead>\n    <tr>\n      <th style=\"text-align: left\">a</th>\n      <th style=\"text-align: right\">b</th>\n    </tr>\n  </thead>\n  <tbody>\n    <tr>\n      <td style=\"text-align: left\"><code class=\"language-plaintext highlighter-rouge\">x|y</code></td>\n      <td style=\"text-align: right\">|</td>\n    </tr>\n    <tr>\n      <td style=\"text-align: left\">short</td>\n      <td style=\"text-align: right\">\_</td>\n    </tr>\n  </tbody>\n  <tbody>\n    <tr>\n      <td style=\"text-align: left\">second</td>\n      <td style=\"text-align: right\">body</td>\n    </tr>\n  </tbody>\n  <tfoot>\n    <tr>\n      <td style=\"text-align: left\">foot</td>\n      <td style=\"text-align: right\">er</td>\n    </tr>\n  </tfoot>\n</table>\n\n<table>\n  <tbody>\n    <tr>\n      <td>no</td>\n      <td>header</td>\n    </tr>\n  </tbody>\n</table>\n\n<p>only <code class=\"language-plaintext highlighter-rouge\">in | code</code></p>\n"
  - name: definition lists
    markdown: |
      Term
      Other
      : tight

      : loose

      Next
      : one
      {:auto_ids}
    expected: |
      <dl>
        <dt id="term">Term</dt>
        <dt id="other">Other</dt>
        <dd>tight</dd>
        <dd>
          <p>loose</p>
        </dd>
        <dt id="next">Next</dt>
        <dd>one</dd>
      </dl>
  - name: table of contents
    config: 'kramdown: {toc_levels: 2..3}'
    markdown: |
      # Top
      {:.no_toc}

      1. here
      {:toc}

      ## A [link](/)
      ### B
      #### Too deep
      ## C
    expected: |
      <h1 class="no_toc" id="top">Top</h1>

      <ol id="markdown-toc">
        <li><a href="#a-link" id="markdown-toc-a-link">A link</a>    <ol>
            <li><a href="#b" id="markdown-toc-b">B</a></li>
          </ol>
        </li>
        <li><a href="#c" id="markdown-toc-c">C</a></li>
      </ol>

      <h2 id="a-link">A <a href="/">link</a></h2>
      <h3 id="b">B</h3>
      <h4 id="too-deep">Too deep</h4>
      <h2 id="c">C</h2>
  - name: footnotes
    config: 'kramdown: {footnote_nr: 5}'
    markdown: |
      B[^b], A[^a], B[^b], none[^x]

      [^a]: First

          Second
      [^b]:
          > quote
      [^unused]: never
    expected: |
      <p>B[^b], A<sup id="fnref:a" role="doc-noteref"><a href="#fn:a" class="footnote" rel="footnote">5</a></sup>, B[^b], none[^x]</p>

      <div class="footnotes" role="doc-endnotes">
        <ol start="5">
          <li id="fn:a" role="doc-endnote">
            <p>First</p>

            <p>Second
      [^b]:</p>
            <blockquote>
              <p>quote
      [^unused]: never</p>
            </blockquote>
            <p><a href="#fnref:a" class="reversefootnote" role="doc-backlink">&#8617;</a></p>
          </li>
        </ol>
      </div>
  - name: maths
    markdown: |
      $$
      a < b
      $$

      Inline $$x_1 * y_2$$.

      \$$ alone $$
    expected: |
      \[a &lt; b\]

      <p>Inline \(x_1 * y_2\).</p>

      <p>\(alone\)</p>
  - name: extensions
    markdown: |
      {::comment}
      hidden
      {:/}

      {::nomarkdown}
      *raw*
      {:/nomarkdown}

      {::options auto_ids="false" /}

      # a {::comment}b{:/}
    expected: |
      <!-- hidden -->

      *raw*

      <h1>a <!-- b --></h1>
  - name: the kramdown input
    config: 'kramdown: {input: kramdown}'
    markdown: |
      # 1. Über

      text
      - no list

      ```
      span
      ```

      ~~a~~
    expected: |
      <h1 id="ber">1. Über</h1>

      <p>text
      - no list</p>

      <p><code class="language-plaintext highlighter-rouge">
      span
      </code></p>

      <p>~~a~~</p>
  - name: header options
    config: 'kramdown: {header_offset: 1, auto_id_prefix: p-}'
    markdown: |
      # A
    expected: |
      <h2 id="p-a">A</h2>
  - name: line numbers
    config: 'kramdown: {syntax_highlighter_opts: {block: {line_numbers: true, start_line: 3}, css_class: code}}'
    markdown: |
      ```js
      a
      b
      ```

      `c`
    expected: |
      <div class="language-js highlighter-rouge"><div class="highlight"><pre class="code"><code><table class="rouge-table"><tbody><tr><td class="rouge-gutter gl"><pre class="lineno">3
      4
      </pre></td><td class="rouge-code"><pre>a
      b
      </pre></td></tr></tbody></table></code></pre></div></div>

      <p><code class="language-plaintext highlighter-rouge">c</code></p>
  - name: no highlighter
    config: 'kramdown: {syntax_highlighter_opts: {disable: true}}'
    markdown: |
      ```js
      <a>
      ```

      `b`
    expected: |
      <pre><code class="language-js">&lt;a&gt;
      </code></pre>

      <p><code>b</code></p>
  - name: a standalone image
    markdown: |
      ![Map](m.png){:standalone .wide}
    expected: |
      <figure class="wide">
        <img src="m.png" alt="Map" />
        <figcaption>Map</figcaption>
      </figure>
  - name: raw HTML that is tidy in places
    markdown: |
      <div>a &amp; b & c <a href="/a?b&amp;c">d</a> <a href="/e">f > g</a> <em>h</em> <strong>i</em></strong> <EM>j</EM>
      <a href="/k">l</a></div>
    expected: |
      <div>a &amp; b &amp; c <a href="/a?b&amp;c">d</a> <a href="/e">f &gt; g</a> <em>h</em> <strong>i&lt;/em&gt;</strong> <em>j</em>
      <a href="/k">l</a></div>
