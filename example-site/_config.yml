title: The Bread Book
description: Notes from a small kitchen, on making good bread from four ingredients.
url: https://example.org
theme: folio
permalink: pretty
paginate: 3
timezone: UTC

collections:
  docs:
    output: true
    sort_by: order

defaults:
  - scope: { type: posts }
    values: { layout: post }
  - scope: { type: docs }
    values: { layout: doc }
