import { statSync } from 'node:fs';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { join } from 'node:path';
import sirv from 'sirv';

const TEXT_TYPES: Readonly<Record<string, string>> = {
  css: 'text/css',
  js: 'text/javascript',
  md: 'text/markdown',
  txt: 'text/plain',
};

/** One range in the `first-last` form, which is all that sirv reads correctly. Any other gets the whole file. */
function simpleRange(header: string | undefined, size: number): string | undefined {
  const [, first, last] = /^bytes=(\d*)-(\d*)$/.exec(header ?? '') ?? [];
  if (!first) return last ? `bytes=${Math.max(0, size - Number(last))}-` : undefined;
  return last && (Number(last) < Number(first) || Number(last) === 0) ? undefined : header;
}

/** `file` is known to be inside `destination`. */
export function sendFile(request: IncomingMessage, response: ServerResponse, destination: string, file: string): void {
  request.headers.range = simpleRange(request.headers.range, statSync(join(destination, file)).size);
  // sirv takes the path from here. Its own decoding would lose a `?` or `#` in a file's name.
  Object.assign(request, { _parsedUrl: { raw: request.url, pathname: `/${file.replaceAll('%', '%25')}` } });
  const textType = TEXT_TYPES[file.slice(file.lastIndexOf('.') + 1)];
  if (textType) response.setHeader('Content-Type', `${textType}; charset=utf-8`);
  response.setHeader('Accept-Ranges', 'bytes');
  sirv(destination, { dev: true, extensions: [] })(request, response);
}
