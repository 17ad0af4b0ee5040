cases:
  - name: the layout of the default style
    scss: |
      /* Opening
       * words */
      a,
      b { /* in */ top: 0; i { left: 0; u { right: 0 } } bottom: 0; @media print { top: 1px } }
      @import "plain.css";
      /*! kept */
      @font-face { font-family: x; src: url(a.woff) }
      @keyframes k { from { top: 0; left: 0 } 50%, to { top: 1px } }
      @supports (display: grid) and (not (top: 1px + 1)) { a { top: 0 } b { top: 0 } }
      a > b, a:not(.b,.c) { top: 0 }
      em { }
    expected: |
      /* Opening words */
      @import url(plain.css);
      a, b { /* in */ top: 0; bottom: 0; }

      a i, b i { left: 0; }

      a i u, b i u { right: 0; }

      @media print { a, b { top: 1px; } }

      /*! kept */
      @font-face { font-family: x; src: url(a.woff); }

      @keyframes k { from { top: 0;
          left: 0; }
        50%, to { top: 1px; } }

      @supports (display: grid) and (not (top: 2px)) { a { top: 0; }
        b { top: 0; } }

      a > b, a:not(.b, .c) { top: 0; }
  - name: the layout of the nested style
    config: 'sass: { style: nested }'
    scss: |
      /* Opening
       * words */
      a,
      b { /* in */ top: 0; i { left: 0; u { right: 0 } } bottom: 0; @media print { top: 1px } }
      @import "plain.css";
      /*! kept */
      @font-face { font-family: x; src: url(a.woff) }
      @keyframes k { from { top: 0; left: 0 } 50%, to { top: 1px } }
      @supports (display: grid) and (not (top: 1px + 1)) { a { top: 0 } b { top: 0 } }
      a > b, a:not(.b,.c) { top: 0 }
      em { }
    expected: |
      /* Opening
       * words */
      @import url(plain.css);
      a,
      b {
        /* in */
        top: 0;
        bottom: 0; }
        a i,
        b i {
          left: 0; }
          a i u,
          b i u {
            right: 0; }
        @media print {
          a,
          b {
            top: 1px; } }
      /*! kept */
      @font-face {
        font-family: x;
        src: url(a.woff); }

      @keyframes k {
        from {
          top: 0;
          left: 0; }
        50%, to {
          top: 1px; } }

      @supports (display: grid) and (not (top: 2px)) {
        a {
          top: 0; }
        b {
          top: 0; } }

      a > b, a:not(.b, .c) {
        top: 0; }
  - name: the layout of the expanded style
    config: 'sass: { style: expanded }'
    scss: |
      /* Opening
       * words */
      a,
      b { /* in */ top: 0; i { left: 0; u { right: 0 } } bottom: 0; @media print { top: 1px } }
      @import "plain.css";
      /*! kept */
      @font-face { font-family: x; src: url(a.woff) }
      @keyframes k { from { top: 0; left: 0 } 50%, to { top: 1px } }
      @supports (display: grid) and (not (top: 1px + 1)) { a { top: 0 } b { top: 0 } }
      a > b, a:not(.b,.c) { top: 0 }
      em { }
    expected: |
      /* Opening
       * words */
      @import url(plain.css);
      a,
      b {
        /* in */
        top: 0;
        bottom: 0;
      }

      a i,
      b i {
        left: 0;
      }

      a i u,
      b i u {
        right: 0;
      }

      @media print {
        a,
      b {
          top: 1px;
        }
      }

      /*! kept */
      @font-face {
        font-family: x;
        src: url(a.woff);
      }

      @keyframes k {
        from {
          top: 0;
          left: 0;
        }
        50%, to {
          top: 1px;
        }
      }

      @supports (display: grid) and (not (top: 2px)) {
        a {
          top: 0;
        }
        b {
          top: 0;
        }
      }

      a > b, a:not(.b, .c) {
        top: 0;
      }
  - name: the layout of the compressed style
    config: 'sass: { style: compressed }'
    scss: |
      /* Opening
       * words */
      a,
      b { /* in */ top: 0; i { left: 0; u { right: 0 } } bottom: 0; @media print { top: 1px } }
      @import "plain.css";
      /*! kept */
      @font-face { font-family: x; src: url(a.woff) }
      @keyframes k { from { top: 0; left: 0 } 50%, to { top: 1px } }
      @supports (display: grid) and (not (top: 1px + 1)) { a { top: 0 } b { top: 0 } }
      a > b, a:not(.b,.c) { top: 0 }
      em { }
    expected: |
      @import url(plain.css);a,b{top:0;bottom:0}a i,b i{left:0}a i u,b i u{right:0}@media print{a,b{top:1px}}/*! kept */@font-face{font-family:x;src:url(a.woff)}@keyframes k{from{top:0;left:0}50%,to{top:1px}}@supports (display: grid) and (not (top: 2px)){a{top:0}b{top:0}}a>b,a:not(.b,.c){top:0}
  - name: how values are spelled
    scss: |
      $half: 0.5; $white: #FFFFFF; $odd: #D24D57; $clear: transparent; $n: 1;
      a {
        as-written: 0.50em #C0C0C0, 'a' 1/2;
        numbers: $half 0.5px 0.5% (1 / 3) 1.50 * 2 1e3;
        colors: $white $odd $clear white #ffffff rgb(0, 255, 255) rgba(#000, .25);
        strings: 'a' 'b"c' "d\\e" "f\a g" $n;
        lists: $n, a null b, f(a,b), [c d];
        @media print { lists: $n, 2 }
      }
    expected: |
      a { as-written: 0.50em #C0C0C0, 'a' 1/2; numbers: 0.5 0.5px 0.5% 0.3333333333 3 1000; colors: #FFFFFF #D24D57 transparent white #ffffff cyan rgba(0, 0, 0, 0.25); strings: "a" 'b"c' "d\\e" "f\ag" 1; lists: 1, a b, f(a, b), [c d]; }

      @media print { a { lists: 1, 2; } }
  - name: how compressed values are spelled
    config: 'sass: { style: compressed }'
    scss: |
      $half: 0.5; $white: #FFFFFF; $odd: #D24D57; $clear: transparent; $n: 1;
      a {
        as-written: 0.50em #C0C0C0, 'a' 1/2;
        numbers: $half 0.5px 0.5% (1 / 3) 1.50 * 2 1e3;
        colors: $white $odd $clear white #ffffff rgb(0, 255, 255) rgba(#000, .25);
        strings: 'a' 'b"c' "d\\e" "f\a g" $n;
        lists: $n, a null b, f(a,b), [c d];
        @media print { lists: $n, 2 }
      }
    expected: |
      a{as-written:0.50em #C0C0C0, 'a' 1/2;numbers:.5 0.5px .5% .3333333333 3 1000;colors:#fff #D24D57 rgba(0,0,0,0) white #fff cyan rgba(0,0,0,0.25);strings:"a" 'b"c' "d\\e" "f\ag" 1;lists:1,a b,f(a, b),[c d]}@media print{a{lists:1, 2}}
  - name: declarations come before the rules and queries that are written among them
    scss: |
      a { @media print { top: 1px } top: 0; & { left: 1px } left: 0 }
    expected: |
      a { top: 0; left: 0; }

      @media print { a { top: 1px; } }

      a { left: 1px; }
  - name: text beyond ASCII gets a charset
    scss: |
      $icon: "\e9";
      a { content: $icon }
    expected: |
      @charset "UTF-8";
      a { content: "é"; }
  - name: compressed text has no byte-order mark
    config: 'sass: { style: compressed }'
    scss: |
      a { content: "é" }
    expected: |
      a{content:"é"}
  - name: arithmetic and units
    scss: |
      $a: 6px;
      a { sums: $a + 1 $a - 1px $a -1px 1in + 6pt (-$a); products: $a * 2 $a / 2px ($a * 2em) / 1em -5 % 3; slash: 12px/2 $a (12px/2) auto / $a; logic: $a > 5px $a == 6px not $a null or 2 $a and 3 1in == 96px }
    expected: |
      a { sums: 7px 5px 6px -1px 1.0833333333in -6px; products: 12px 3 12px 1; slash: 12px/2 6px 6px auto/6px; logic: true true false 2 3 true; }
  - name: interpolation and joined text
    scss: |
      $a: 2px; $side: left; $q: "x";
      .is-#{$side} { margin-#{$side}: -#{$a}; font: #{$a}/#{$a} $q; width: calc(100% - #{$a * 2}); text: "a#{$q}" + b a + "b" 3 * 2#{em}; image: url(#{$q}/a.png) url("#{$q}.png") url(//a.test/b?c;d); --raw: #{$a}  + { a: b }; font: { size: $a; weight: bold } }
    expected: |
      .is-left { margin-left: -2px; font: 2px/2px "x"; width: calc(100% - 4px); text: "axb" ab 6em; image: url(x/a.png) url("x.png") url(//a.test/b?c;d); --raw: 2px  + { a: b }; font-size: 2px; font-weight: bold; }
  - name: old browsers
    scss: |
      $c: #000;
      a { *zoom: 1; filter: alpha(opacity=50) progid:DXImageTransform.Microsoft.gradient(a='#{ie-hex-str($c)}', b=1); top: 1px\9; color: $c + #111 }
    expected: |
      a { *zoom: 1; filter: alpha(opacity=50) progid:DXImageTransform.Microsoft.gradient(a='#FF000000', b=1); top: 1px\9; color: #111111; }
  - name: parent selectors
    scss: |
      a, .b { &:hover, &-c { top: 0 } i &, > u { top: 0 } & + & { top: 0 } :not(&) { top: 0 } @at-root .d #{&} { top: 0 } }
      [a = 'b'], li:nth-child( 2n + 1 ) { top: 0 }
    expected: |
      a:hover, a-c, .b:hover, .b-c { top: 0; }

      i a, a > u, i .b, .b > u { top: 0; }

      a + a, a + .b, .b + a, .b + .b { top: 0; }

      :not(a, .b) { top: 0; }

      .d a, .b { top: 0; }

      [a='b'], li:nth-child(2n + 1) { top: 0; }
  - name: queries inside queries
    scss: |
      $wide: 40em;
      @media screen, print { a { top: 0; @media (min-width: $wide + 1) { top: 1px } @media print { top: 2px } } b { top: 0 } }
    expected: |
      @media screen, print { a { top: 0; } }

      @media screen and (min-width: 41em), print and (min-width: 41em) { a { top: 1px; } }

      @media print { a { top: 2px; } }

      @media screen, print { b { top: 0; } }
  - name: the scope of variables
    scss: |
      $a: 1; $b: 1; $c: null; $c: 2 !default; $a: 9 !default; $under_score: 5;
      @if true { $a: 2; }
      @mixin set { $b: 3; $d: 4 !global; }
      a { $a: 7; b { $a: 8; } @include set; values: $a $b $c $d $under-score }
      i { top: $a }
    expected: |
      a { values: 8 1 2 4 5; }

      i { top: 2; }
  - name: mixins and functions
    scss: |
      @function twice($n, $by: $n) { @return $n + $by; }
      @function sum($all...) { $total: 0; @each $n in $all { $total: $total + $n; } @return $total; }
      @mixin wide($at: 1px, $rest...) { @media (min-width: $at) { rest: $rest inspect(keywords($rest)); @content; } }
      $list: 1, 2, 3;
      a { $own: 5; top: twice(1) twice($by: 3, $n: 1) sum($list...) twice((n: 4)...) call(twice, 6); @include wide(2px, b, $c: d) { left: $own } }
    expected: |
      a { top: 2 4 6 8 12; }

      @media (min-width: 2px) { a { rest: b (c: d); left: 5; } }
  - name: conditions and loops
    scss: |
      @each $name, $size in (s: 1, m: 2, l: 3) { .#{$name} { @if $size == 1 { a: b } @else if $size == 2 { c: d } @else { e: if(true, f, $undefined) } } }
      @for $i from 1 to 3 { .up#{$i} { top: $i } }
      @for $i from 2 through 1 { .down#{$i} { top: $i } }
      $n: 2; @while $n > 0 { .w#{$n} { top: $n } $n: $n - 1; }
    expected: |
      .s { a: b; }

      .m { c: d; }

      .l { e: f; }

      .up1 { top: 1; }

      .up2 { top: 2; }

      .down2 { top: 2; }

      .down1 { top: 1; }

      .w2 { top: 2; }

      .w1 { top: 1; }
  - name: colour functions
    scss: |
      $c: #3a7bd5;
      a {
        made: rgb(10%, 20, 300) hsl(210, 50%, 40%) hsla(0, 0, 50, .5) rgba($c, .3) rgba(var(--a), .3) rgba($color: red, $alpha: .1);
        read: red($c) green($c) blue($c) round(hue($c)) round(saturation($c)) round(lightness($c)) alpha($c) opacity(transparent);
        shifted: lighten($c, 10%) darken($c, 10) saturate($c, 20%) desaturate($c, 20%) adjust-hue($c, -400deg) fade-out($c, .25) opacify(rgba($c, .5), .25);
        others: mix($c, #fff, 25%) mix(rgba($c, .2), red) invert($c) grayscale($c) complement($c) saturate(desaturate($c, 100%), 50%);
        channels: adjust-color($c, $red: 10, $alpha: -.5) change-color($c, $lightness: 20%) scale-color($c, $saturation: -50%, $lightness: 10%);
        filters: grayscale(50%) saturate(2) invert(1) opacity(.5);
      }
    expected: |
      a { made: #1a14ff #336699 rgba(128, 128, 128, 0.5) rgba(58, 123, 213, 0.3) rgba(var(--a), 0.3) rgba(255, 0, 0, 0.1); read: 58 123 213 215deg 65% 53% 1 0; shifted: #6497de #2762b5 #2277ed #527fbd #3ad5c8 rgba(58, 123, 213, 0.75) rgba(58, 123, 213, 0.75); others: #cedef5 rgba(235, 12, 21, 0.6) #c5842a #888888 #d5943a #4c7ec3; channels: rgba(68, 123, 213, 0.5) #122e54 #718eb6; filters: grayscale(50%) saturate(2) invert(1) opacity(0.5); }
  - name: functions of numbers and strings
    scss: |
      a {
        numbers: percentage(1 / 8) round(2.5px) round(-2.5) ceil(1.1) floor(1.9) abs(-1em) min(1in, 20px) max(1, 3, 2) unit(1px) unitless(1) comparable(1px, 1em);
        strings: unquote("a b") quote(c) str-length("abc") str-index("abc", "c") str-slice("abcd", 2, -2) str-insert("ac", "b", 2) str-insert("a", "z", -1) to-upper-case(a) to-lower-case("B");
      }
    expected: |
      a { numbers: 12.5% 3px -3 2 1 1em 20px 3 "px" true false; strings: a b "c" 3 3 "bc" "abc" "az" A "b"; }
  - name: functions of lists and maps
    scss: |
      $l: a b c; $m: (x: 1, y: 2);
      a {
        lists: length($l) nth($l, -1) index($l, b) set-nth($l, 1, z) list-separator((a, b)) is-bracketed([a]);
        joined: join($l, (d, e), comma) append((), f) zip(1 2, a b);
        maps: map-get($m, y) map-has-key($m, z) map-keys($m) map-values($m) inspect(map-merge($m, (x: 3, z: 4))) inspect(map-remove($m, x));
        meta: type-of($m) type-of(red) type-of(null) variable-exists(l) global-variable-exists(k) function-exists(nth) mixin-exists(nth) feature-exists(at-error);
      }
    expected: |
      a { lists: 3 c 2 z b c comma true; joined: a, b, c, d, e f 1 a, 2 b; maps: 2 false x, y 1, 2 (x: 3, y: 2, z: 4) (y: 2); meta: map color null true false true false true; }
  - name: '@extend of classes and placeholders'
    scss: |
      %p { top: 0 } .a { @extend %p; left: 0 } .b { @extend .a } .c { @extend .a; @extend .none !optional }
      .a:hover, i.a { top: 1px } u:not(.c) { top: 2px } b { @extend .c } %unused { top: 3px }
    expected: |
      .a, .c, b, .b { top: 0; }

      .a, .c, b, .b { left: 0; }

      .a:hover, .b:hover, .c:hover, b:hover, i.a, i.b, i.c { top: 1px; }

      u:not(.c):not(b) { top: 2px; }
  - name: '@extend among ancestors and siblings'
    scss: |
      .x .a { top: 0 } .y .b { @extend .a }
      .page .c { top: 0 } .page .side .d { @extend .c }
      .p > .e { top: 0 } .q > .f { @extend .e } .r + .g { @extend .e } .s .h { @extend .e }
      #one.i::after { top: 0 } #two { @extend .i } .j:focus { @extend .i }
    expected: |
      .x .a, .x .y .b, .y .x .b { top: 0; }

      .page .c, .page .side .d { top: 0; }

      .p > .e, .s .p > .h, .p > .r + .g, .q.p > .f { top: 0; }

      #one.i::after, #one.j:focus::after { top: 0; }
  - name: '@extend of a compound selector, which Dart Sass refuses'
    scss: |
      .a.b { top: 0 } .c { @extend .a.b }
    expected: |
      .a.b, .c { top: 0; }
  - name: imports look beside the importing file first
    files:
      _sass/parts/_one.scss: '@import "two";'
      _sass/parts/two.scss: 'near { top: 0 }'
      _sass/_two.scss: 'far { top: 0 }'
      _sass/folder/_index.scss: 'index { top: 0 }'
    scss: |
      @import "parts/one", "folder";
      a { @import "two"; }
      @import url(x.css), "https://a.test/b";
    expected: |
      @import url(x.css);
      @import "https://a.test/b";
      near { top: 0; }

      index { top: 0; }

      a far { top: 0; }
  - name: the indented syntax, with tabs and spaces mixed
    files:
      _sass/_old.sass: "@import two, folder/three\n// silent\n  over two lines\n/* loud\n  over two lines\n\n=pad($by)\n\tpadding: $by // why\n\n$url: \"//a.test\"\na,\nb\n  :color red\n  +pad(1px)\n  background: url(//a.test/b) $url\n  &:hover\n   \t+ i\n   \t  top: 0\n  @if false\n    top: 1px\n  @else\n    top: 2px\nu\n\ttop: 0\n"
      _sass/_two.scss: 'two { top: 0 }'
      _sass/folder/three.sass: |-
        three
          top: 0
    scss: '@import "old";'
    expected: |
      two { top: 0; }

      three { top: 0; }

      /* loud over two lines */
      a, b { color: red; padding: 1px; background: url(//a.test/b) "//a.test"; top: 2px; }

      a:hover + i, b:hover + i { top: 0; }

      u { top: 0; }
  - name: a comma after the last selector, in the indented syntax
    files:
      _sass/_old.sass: |
        a,
        b,
          top: 0
    scss: '@import "old";'
    expected: |
      a, b { top: 0; }
