import { activeGems, type Config, type Folder } from '../site/index.js';
import { fromJavaScript, type Hash, Zone } from '../values/index.js';

/** What GitHub Pages turns on for every site. */
export const GITHUB_PAGES_PLUGINS: readonly string[] = [
  'jekyll-gist',
  'jekyll-github-metadata',
  'jekyll-paginate',
  'jekyll-relative-links',
  'jekyll-optional-front-matter',
  'jekyll-readme-index',
  'jekyll-default-layout',
  'jekyll-titles-from-headings',
];

export function usesGitHubPages(config: Config, source: Folder): boolean {
  return (
    config.list('plugins').includes('github-pages') || activeGems(source).some(({ name }) => name === 'github-pages')
  );
}

/** The settings in which GitHub Pages differs from Jekyll. A site's own config wins over them. */
export function githubPagesPresets(): Hash {
  return fromJavaScript({ future: true, sass: { style: 'compressed', sourcemap: 'never' } }, Zone.utc) as Hash;
}
