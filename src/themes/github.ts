// `remote_theme: owner/repository@ref`
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { ProblemError } from '../problems/index.js';
import { readArchive, unpackTheme } from './archive.js';
import { cacheFolderFor, download, hostFrom, type Network } from './download.js';

const NAME = /^(?:https:\/\/github\.com\/)?(\w[\w-]*)\/(\.?\w[\w.-]*?)(?:\.git)?\/?(?:@(\w[\w./+-]*))?$/;
/** A commit or a version stays as it is. Anything else may be a branch. */
const FIXED_REF = /^(?:[\da-f]{7,40}|v?\d+(?:\.\d+)+.*)$/;
const MILLISECONDS_FRESH = 3_600_000;

/** Returns the theme's folder in the cache. */
export async function fetchRemoteTheme(written: string, network: Network): Promise<string> {
  const [, owner, repository, ref = 'HEAD'] = NAME.exec(written) ?? [];
  if (!owner || ref.includes('..'))
    throw new ProblemError({ message: 'a remote theme is written as owner/repository or owner/repository@ref' });
  const host = hostFrom('LSG_GITHUB_HOST', 'https://github.com');
  const folder = join(cacheFolderFor(host), `${owner}+${repository}@${encodeURIComponent(ref)}`);
  const cachedAt = statSync(folder, { throwIfNoEntry: false })?.mtimeMs;
  const isFresh =
    cachedAt !== undefined && (FIXED_REF.test(ref) || Date.now() - cachedAt < MILLISECONDS_FRESH || network.isOffline);
  if (isFresh) return folder;

  try {
    // The token is for GitHub itself, never for a mirror.
    const token = process.env.LSG_GITHUB_HOST ? undefined : process.env.JEKYLL_GITHUB_TOKEN;
    const files = await readArchive(
      await download(`${host}/${owner}/${repository}/archive/${ref}.tar.gz`, network, token),
      network,
    );
    // Everything is inside one folder, named after the repository and the ref.
    unpackTheme(new Map([...files].map(([path, content]) => [path.replace(/^[^/]+\//, ''), content])), folder);
  } catch (thrown) {
    if (cachedAt === undefined || !(thrown instanceof ProblemError)) throw thrown;
    network.warn({ message: `the theme '${written}' is used as it was last downloaded: ${thrown.message}` });
  }
  return folder;
}
