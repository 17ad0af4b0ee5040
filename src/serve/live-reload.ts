// Tells open pages what has changed since they were served. The script is added as a page is served, never to its file.
import type { ServerResponse } from 'node:http';
import { escapeHtml } from '../values/index.js';
import { BROWSER_SCRIPT } from './browser-script.js';

const PREFIX = '/__lsg/';
/** A change to one of these alters no open page but its own. Feeds change on every build. */
const NOT_AN_ASSET = /\.(?:html?|xml|atom|rss|map|txt|md)$/;

interface Listener {
  response: ServerResponse;
  /** The page's file, or '' for a miss, which any new file may cure. */
  file: string;
  servedAt: number;
}

export class LiveReload {
  /** The text of the last build's errors, if it failed. */
  error: string | undefined;
  /** Builds are numbered from the clock, so that pages from an earlier server count as old. */
  #build = Date.now();
  #assetsChangedAt = this.#build;
  #anythingChangedAt = this.#build;
  #stylesChangedAt = 0;
  readonly #changedAt = new Map<string, number>();
  readonly #listeners = new Set<Listener>();

  built(changed: readonly string[]): void {
    const build = ++this.#build;
    for (const file of changed) {
      this.#anythingChangedAt = build;
      if (file.endsWith('.css')) this.#stylesChangedAt = build;
      else if (NOT_AN_ASSET.test(file)) this.#changedAt.set(file, build);
      else this.#assetsChangedAt = build;
    }
    this.#setError(undefined);
  }

  failed(error: string): void {
    this.#setError(error);
  }

  withScript(html: string, file: string): string {
    const query = new URLSearchParams({ build: String(this.#build), file });
    const script = `<script src="${PREFIX}live.js?${escapeHtml(String(query))}"></script>`;
    const bodyEnd = [...html.matchAll(/<\/body\s*>/gi)].at(-1)?.index ?? html.length;
    return html.slice(0, bodyEnd) + script + html.slice(bodyEnd);
  }

  /** Answers the request if it is for the script or its events. */
  answer(url: string, response: ServerResponse): boolean {
    const [path, search] = url.split('?');
    if (path === `${PREFIX}live.js`) {
      response.writeHead(200, { 'Content-Type': 'text/javascript' }).end(BROWSER_SCRIPT);
      return true;
    }
    if (path !== `${PREFIX}events`) return false;
    const query = new URLSearchParams(search);
    const listener = { response, file: query.get('file') ?? '', servedAt: Number(query.get('build')) };
    response
      .writeHead(200, { 'Content-Type': 'text/event-stream', 'Cache-Control': 'no-store' })
      .write('retry: 500\n\n');
    response.on('close', () => this.#listeners.delete(listener));
    this.#listeners.add(listener);
    this.#tell(listener);
    return true;
  }

  #setError(error: string | undefined): void {
    this.error = error;
    for (const listener of this.#listeners) this.#tell(listener);
  }

  #tell({ response, file, servedAt }: Listener): void {
    const ownChange = file === '' ? this.#anythingChangedAt : (this.#changedAt.get(file) ?? 0);
    const mustReload = Math.max(ownChange, this.#assetsChangedAt) > servedAt;
    response.write(
      `data: ${JSON.stringify({ mustReload, stylesChangedAt: this.#stylesChangedAt, error: this.error })}\n\n`,
    );
  }
}
