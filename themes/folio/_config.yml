plugins: [jekyll-archives, jekyll-paginate, jekyll-feed, jekyll-seo-tag, jekyll-sitemap]

paginate: 10
jekyll-archives:
  enabled: [tags]
  layout: tag
  permalinks:
    tag: /tags/:name/

folio:
  date_format: "%-d %B %Y"
