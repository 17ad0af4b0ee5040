import { readFileSync } from 'node:fs';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { join } from 'node:path';
import type { Config } from '../site/index.js';
import { escapeHtml } from '../values/index.js';
import type { LiveReload } from './live-reload.js';
import { findRoute } from './routes.js';
import { sendFile } from './static-files.js';

export interface SiteState {
  config: Config;
  live: LiveReload;
  addsScript: boolean;
}

function plainPage(title: string, text: string): string {
  return `<!DOCTYPE html><meta charset="utf-8"><title>${title}</title><body><h1>${title}</h1><pre>${escapeHtml(text)}</pre></body>`;
}

export function respond(
  request: IncomingMessage,
  response: ServerResponse,
  { config, live, addsScript }: SiteState,
): void {
  const url = request.url ?? '/';
  if (request.method !== 'GET' && request.method !== 'HEAD') {
    response.writeHead(405, { Allow: 'GET, HEAD' }).end();
    return;
  }
  if (addsScript && live.answer(url, response)) return;
  response.setHeader('Cache-Control', 'no-store');
  const route = findRoute(url, config.destination, config.text('baseurl'));
  if (route && 'location' in route) {
    response.writeHead(route.status, { Location: route.location }).end();
    return;
  }
  if (route && !/\.html?$/.test(route.file)) {
    sendFile(request, response, config.destination, route.file);
    return;
  }

  const send = (status: number, html: string, file: string): void => {
    // Latin-1 keeps the bytes of a static page as they are, whatever its encoding.
    const body = Buffer.from(addsScript ? live.withScript(html, file) : html, 'latin1');
    response.writeHead(status, { 'Content-Type': 'text/html; charset=utf-8', 'Content-Length': body.length }).end(body);
  };
  const asBytes = (html: string): string => Buffer.from(html).toString('latin1');
  // The script lays an error over the last good page. Without one or the other, the error is the page.
  if (live.error && !(addsScript && route)) send(500, asBytes(plainPage('The build failed', live.error)), '');
  else if (!route) send(404, asBytes(plainPage('Not found', url)), '');
  else
    send(
      route.status,
      readFileSync(join(config.destination, route.file), 'latin1'),
      route.status === 200 ? route.file : '',
    );
}
