cases:
  - name: emphasis
    markdown: |
      *a* __b__ ***c*** snake_case_name **中文。**后 * no * **open *a **b** c*
    expected: |
      <p><em>a</em> <strong>b</strong> <strong><em>c</em></strong> snake_case_name <strong>中文。</strong>后 * no * <em>*open *a <strong>b</strong> c</em></p>
  - name: links
    markdown: |
      [a](/x y "T") [b][r] [r] [c](</u v>) [d](a_(b)) [no][pe] <https://a.org?x&y> <me@a.org> [![i](i.png)](/)

      [r]: /ref 'R'
      {: rel="me"}
    expected: |+
      <p><a href="/x y" title="T">a</a> <a rel="me" href="/ref" title="R">b</a> [r] <a href="/u v">c</a> <a href="a_(b)">d</a> [no][pe] <a href="https://a.org?x&amp;y">https://a.org?x&amp;y</a> <a href="mailto:me@a.org">me@a.org</a> <a href="/"><img src="i.png" alt="i" /></a></p>

  - name: span attributes
    markdown: |
      *a*{: .x} `b`{:.language-js} [c](/){:target="_blank"} text{: .ignored}
    expected: |
      <p><em class="x">a</em> <code class="language-js highlighter-rouge">b</code> <a href="/" target="_blank">c</a> text{: .ignored}</p>
  - name: smart quotes and dashes
    markdown: |
      "It's '80s," she said -- "*really*"... ('a') --- << b >>
    expected: "<p>“It’s ’80s,” she said – “<em>really</em>“… (‘a’) — «\_b\_»</p>\n"
  - name: chosen quotes, as entities
    config: 'kramdown: {smart_quotes: "sbquo,lsquo,bdquo,ldquo", entity_output: symbolic}'
    markdown: |
      "a" -- &copy;
    expected: |
      <p>&bdquo;a&ldquo; &ndash; &copy;</p>
  - name: entities and escapes
    markdown: |
      &copy; &#38; &lt; &nosuch; &#150; AT&T \* \a 1 < 2
    expected: |
      <p>© &#38; &lt; &amp;nosuch; – AT&amp;T * \a 1 &lt; 2</p>
  - name: inline HTML
    markdown: |
      <span title=a>*b*</span> <kbd>*c*</kbd> <div>d</div> <br> <T> open
    expected: |
      <p><span title="a"><em>b</em></span> <kbd>*c*</kbd> &lt;div&gt;d&lt;/div&gt; <br /> <T> open</T></p>
  - name: line breaks
    markdown: |
      a  
      b\
      c
      d
    expected: |
      <p>a<br />
      b<br />
      c
      d</p>
  - name: hard_wrap
    config: 'kramdown: {hard_wrap: true}'
    markdown: |
      a
      b <i>c
      d</i>

      * e
        * f
    expected: |
      <p>a<br />
      b <i>c
      d</i></p>

      <ul>
        <li>e
          <ul>
            <li>f</li>
          </ul>
        </li>
      </ul>
  - name: code spans and strikethrough
    markdown: |
      `` a`b `` ` c ` `<d>` ~~e *f*~~
    expected: |
      <p><code class="language-plaintext highlighter-rouge">a`b</code> ` c ` <code class="language-plaintext highlighter-rouge">&lt;d&gt;</code> <del>e <em>f</em></del></p>
  - name: abbreviations
    markdown: |
      HTML and XHTML, `HTML`.

      *[HTML]: Markup & more
    expected: |+
      <p><abbr title="Markup &amp; more">HTML</abbr> and XHTML, <code class="language-plaintext highlighter-rouge">HTML</code>.</p>

  - name: links after brackets that are never closed
    markdown: |
      [ [ [a](/b) ![ [c ![d](/e)](/f) *[g [h](/i)* [j][ [k](/l)
    expected: |
      <p>[ [ <a href="/b">a</a> ![ <a href="/f">c <img src="/e" alt="d" /></a> <em>[g <a href="/i">h</a></em> [j][ <a href="/l">k</a></p>
