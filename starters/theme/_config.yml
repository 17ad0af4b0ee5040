# The built-in plugins that the theme needs. Any other setting here is a default, which a site can override.
plugins: [jekyll-seo-tag]
exclude: [package.json]
