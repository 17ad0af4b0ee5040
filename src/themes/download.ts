import { createHash } from 'node:crypto';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { messageOf, ProblemError, type Warn } from '../problems/index.js';

export interface Network {
  isOffline: boolean;
  seconds: number;
  megabytes: number;
  announce(url: string): void;
  warn: Warn;
}

/** The base URL in an environment variable, which may leave out `https://`. */
export function hostFrom(variable: string, usual: string): string {
  return (process.env[variable] || usual).replace(/^(?!https?:\/\/)/, 'https://').replace(/\/+$/, '');
}

/** The user's own cache. Each host has a folder, so that a mirror's files never pass for another's. */
export function cacheFolderFor(host: string): string {
  const { LSG_CACHE_DIR, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  const usual = process.platform === 'darwin' ? join(homedir(), 'Library', 'Caches') : join(homedir(), '.cache');
  const root = LSG_CACHE_DIR || join(XDG_CACHE_HOME || LOCALAPPDATA || usual, 'lsg');
  return join(root, 'themes', createHash('sha1').update(host).digest('hex').slice(0, 12));
}

async function readBody(response: Response, { megabytes }: Network): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of response.body ?? []) {
    size += chunk.length;
    if (size > megabytes * 2 ** 20) throw new Error(`it is larger than ${megabytes} MB (limits.download_megabytes)`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** Follows redirects. `fetch` drops the token at one that leads to another host. */
export async function download(url: string, network: Network, token?: string): Promise<Uint8Array> {
  if (network.isOffline)
    throw new ProblemError({ message: `it is not in the cache, and --offline forbids downloading ${url}` });
  network.announce(url);
  const signal = AbortSignal.timeout(network.seconds * 1000);
  try {
    const response = await fetch(url, {
      signal,
      headers: { 'User-Agent': 'lsg', ...(token && { Authorization: `Bearer ${token}` }) },
    });
    if (response.ok) return await readBody(response, network);
    await response.body?.cancel();
    throw new Error(`the server answered ${response.status} ${response.statusText}`);
  } catch (thrown) {
    const cause = thrown instanceof Error && thrown.cause ? thrown.cause : thrown;
    const reason = signal.aborted
      ? `it took longer than ${network.seconds} s (limits.download_seconds)`
      : messageOf(cause);
    throw new ProblemError({ message: `could not download ${url}: ${reason}` }, { cause: thrown });
  }
}
