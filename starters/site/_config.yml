title: My site
description: Notes, news and documentation.
theme: folio
permalink: pretty

# Where the site is published. On GitHub Pages these are worked out if you leave them unset.
# url: https://example.org
# baseurl: /my-site

collections:
  docs:
    output: true
    sort_by: order

defaults:
  - scope: { type: posts }
    values: { layout: post }
  - scope: { type: docs }
    values: { layout: doc }
