// jekyll-github-metadata: `site.github` and `{% github_edit_link %}`. What the config has under `github` wins.
import { posix } from 'node:path';
import type { Data, PluginApi, RenderContext } from '../../api.js';
import { asData, asText, isData, isSet, withDefaults } from '../data.js';
import { element } from '../markup.js';
import { findRepository, type Repository } from './repository.js';

function metadataOf({ owner, name, serverUrl, revision, branch, folder, customDomain, record }: Repository): Data {
  const pagesHostname = process.env.PAGES_PAGES_HOSTNAME || 'github.io';
  const ownDomain = `${owner.toLowerCase()}.${pagesHostname}`;
  const isUserPage = name.toLowerCase() === ownDomain;
  const baseurl = isUserPage || customDomain ? '' : `/${name}`;
  const url = `${serverUrl}/${owner}/${name}`;
  return {
    hostname: new URL(serverUrl).host,
    pages_hostname: pagesHostname,
    api_url: process.env.PAGES_API_URL || process.env.GITHUB_API_URL || 'https://api.github.com',
    help_url: process.env.PAGES_HELP_URL || 'https://docs.github.com',
    environment: process.env.PAGES_ENV || 'dotcom',
    pages_env: process.env.PAGES_ENV || 'dotcom',
    build_revision: revision,
    project_title: name,
    project_tagline: record.description,
    owner_name: owner,
    owner_display_name: owner,
    owner_url: `${serverUrl}/${owner}`,
    owner_gravatar_url: `${serverUrl}/${owner}.png`,
    repository_url: url,
    repository_nwo: `${owner}/${name}`,
    repository_name: name,
    zip_url: `${url}/zipball/${branch}`,
    tar_url: `${url}/tarball/${branch}`,
    clone_url: `${url}.git`,
    releases_url: `${url}/releases`,
    issues_url: `${url}/issues`,
    wiki_url: record.has_wiki === false ? null : `${url}/wiki`,
    language: record.language,
    license: record.license,
    private: record.private,
    show_downloads: record.has_downloads,
    is_user_page: isUserPage,
    is_project_page: !isUserPage,
    url: `https://${customDomain ?? ownDomain}${baseurl}`,
    baseurl,
    source: { branch, path: folder },
    // Only GitHub's API knows these.
    public_repositories: [],
    organization_members: [],
    contributors: [],
    releases: [],
  };
}

/** With quoted text it writes a link, and without it only the URL. */
function editLink(markup: string, context: RenderContext): string {
  const github = asData(context.get('site.github'));
  if (!isSet(github.repository_url)) return '';
  const { branch, path: folder } = asData(github.source);
  const container = isSet(context.get('page.collection')) ? asText(context.get('site.collections_dir')) : '';
  const path = posix.join('/edit', asText(branch), asText(folder), container, asText(context.get('page.path')));
  const href = asText(github.repository_url) + encodeURI(path);
  const text = /^(["'])(.*)\1$/s.exec(markup)?.[2];
  return text === undefined ? href : element('a', text, { href });
}

export default function githubMetadata(lsg: PluginApi): void {
  lsg.addTag('github_edit_link', editLink, { pure: true });
  lsg.afterLoad((site) => {
    const { config } = lsg;
    const repository = findRepository(config);
    if (!repository || (isSet(config.github) && !isData(config.github))) return;
    const github = withDefaults(metadataOf(repository), config.github);
    site.set('github', github);
    if (!isSet(config.title) && !isSet(config.name)) site.set('title', github.project_title);
    if (!isSet(config.description)) site.set('description', github.project_tagline);
    // On a developer's machine the site is not at its public address.
    if (lsg.environment !== 'production') return;
    if (!isSet(config.url)) site.set('url', new URL(asText(github.url)).origin);
    if (!isSet(config.baseurl) || config.baseurl === '/') site.set('baseurl', github.baseurl);
  });
}
