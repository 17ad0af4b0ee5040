title: My site
