cases:
  - name: YAML scalars
    front: 'all: [0x1F, 0b11, 017, 08, 1_0, "1", 1.5e3, 1.5e+3, .5, ~, oN, No, y, 1:30:10, 2020-1-2 3:04:05 +9, 2020-01-02T03:04:05Z, !!str 1, !!float 2]'
    liquid: '{{ page.all | inspect }}'
    expected: '[31, 3, 15, &quot;08&quot;, 10, &quot;1&quot;, &quot;1.5e3&quot;, 1500.0, 0.5, nil, true, false, &quot;y&quot;, 5410, 2020-01-02 03:04:05 +0900, 2020-01-02 03:04:05 UTC, &quot;1&quot;, 2.0]'
  - name: YAML that Psych lets pass
    front: |-
      text: "two
      lines"
      list: [
      1,
      {k: v}
      ]
      tight: "a"#note
      tagged: !mine b
    liquid: '{{ page.text }} {{ page.list | jsonify }} {{ page.tight }} {{ page.tagged }}'
    expected: two lines [1,{"k":"v"}] a b
  - name: YAML merges
    front: |-
      base: &base {a: 1, b: 2}
      child:
        b: 0
        <<: *base
        a: 3
    liquid: '{{ page.child | jsonify }}'
    expected: '{"b":2,"a":3}'
  - name: data files
    files:
      _data/my list.yml: '- 1'
      _data/t.csv: |
        a,b
        1,
        "",x
      _data/t2.tsv: "a\tb\n1\t2\n"
      _data/in/deep.json: '{"2":1.0,"1":null}'
    liquid: '{{ site.data | jsonify }}'
    expected: '{"my_list":[1],"t":[{"a":"1","b":null},{"a":"","b":"x"}],"t2":[{"a":"1","b":"2"}],"in":{"deep":{"2":1.0,"1":null}}}'
  - name: CSV options
    config: 'csv_reader: {headers: false, csv_converters: [numeric]}'
    files:
      _data/t.csv: |
        1,2.5,x
    liquid: '{{ site.data.t | jsonify }}'
    expected: '[[1,2.5,"x"]]'
