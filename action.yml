name: Build a Jekyll site with lsg
description: Builds a site for GitHub Pages, without Ruby. It takes the inputs of actions/jekyll-build-pages.
inputs:
  source:
    description: The folder that holds the site.
    default: ./
  destination:
    description: The folder to write the site to.
    default: ./_site
  future:
    description: Whether to pass --future, which includes posts dated in the future.
    default: 'false'
  build_revision:
    description: The commit that templates see as site.github.build_revision.
    default: ${{ github.sha }}
  verbose:
    description: Whether to pass --verbose.
    default: 'true'
  token:
    description: The token for downloading a remote theme.
    default: ${{ github.token }}
runs:
  using: composite
  steps:
    - uses: actions/setup-node@v4
      with:
        node-version: 22
    - name: Install lsg
      shell: bash
      run: cd "$GITHUB_ACTION_PATH" && npm ci --include=dev --no-audit --no-fund
    - name: Build the site
      shell: bash
      # Inputs reach the script only as variables, so none of them can become part of it.
      env:
        INPUT_SOURCE: ${{ inputs.source }}
        INPUT_DESTINATION: ${{ inputs.destination }}
        INPUT_FUTURE: ${{ inputs.future }}
        INPUT_VERBOSE: ${{ inputs.verbose }}
        JEKYLL_BUILD_REVISION: ${{ inputs.build_revision }}
        JEKYLL_GITHUB_TOKEN: ${{ inputs.token }}
        JEKYLL_ENV: production
      run: |
        flags=(--github-pages "--source=$INPUT_SOURCE" "--destination=$INPUT_DESTINATION")
        if [ "$INPUT_FUTURE" = true ]; then flags+=(--future); fi
        if [ "$INPUT_VERBOSE" = true ]; then flags+=(--verbose); fi
        node "$GITHUB_ACTION_PATH/bin/lsg.js" build "${flags[@]}"
