// URLs as Jekyll writes them, which is as Ruby's Addressable library does.
import { percentDecode, percentEncode } from '../values/index.js';
import type { Config } from './config.js';

const PLAIN_PATH = /^[\w/.~-]*$/;
const PLAIN_URL = /^(?:https?:\/\/[a-z\d.-]+)?(?:\/[\w~-][\w.~-]*|\/$)+$/;
const UNSAFE_IN_SEGMENT = /[^\w.~!$&'()*+,;=:@-]+/g;
const UNSAFE_IN_QUERY = /[^\w.~!$&'()*+,;=:@/?-]+/g;
const PARTS = /^(?:([a-z][a-z\d+.-]*):)?(?:\/\/([^/?#]*))?([^?#]*)(?:\?([^#]*))?(?:#(.*))?$/is;
const DEFAULT_PORTS: Readonly<Record<string, string>> = { http: ':80', https: ':443' };

/** For a value that goes into a permalink. */
export function escapePath(path: string): string {
  return PLAIN_PATH.test(path) ? path : percentEncode(path, UNSAFE_IN_QUERY);
}

/** Encodes what may not stand in a URL, and nothing twice. */
export function normalizeComponent(text: string): string {
  return percentEncode(percentDecode(text), /[^\w.~!$&'()*+,;=:@/?#[\]-]+/g);
}

function normalizePath(path: string): string {
  const segments: string[] = [];
  const written = path.split('/');
  for (const [index, part] of written.entries()) {
    const segment = percentEncode(percentDecode(part).normalize('NFKC'), UNSAFE_IN_SEGMENT);
    if (segment === '..' && segments.length > 1) segments.pop();
    if (segment !== '.' && segment !== '..') segments.push(segment);
    else if (index === written.length - 1) segments.push('');
  }
  return segments.join('/');
}

/** An encoded `&`, `+` or `;` means something else than the plain one, so those stay encoded. */
function normalizeQuery(query: string): string {
  const normalize = (part: string, index: number): string =>
    index % 2 === 1 ? part.toUpperCase() : percentEncode(percentDecode(part), UNSAFE_IN_QUERY);
  return query
    .split(/(%26|%2b|%3b)/i)
    .map(normalize)
    .join('');
}

function normalize(url: string): string {
  if (PLAIN_URL.test(url)) return url;
  const [, writtenScheme, authority, path = '', query, fragment] = PARTS.exec(url) ?? [];
  const scheme = writtenScheme?.toLowerCase();
  const port = DEFAULT_PORTS[scheme ?? ''];
  const host = authority?.replace(/[^@]*$/, (name) => name.toLowerCase());
  return [
    scheme === undefined ? '' : `${scheme}:`,
    host === undefined ? '' : `//${port && host.endsWith(port) ? host.slice(0, -port.length) : host}`,
    path === '' && port ? '/' : normalizePath(path),
    query ? `?${normalizeQuery(query)}` : '',
    fragment ? `#${percentEncode(percentDecode(fragment), UNSAFE_IN_QUERY)}` : '',
  ].join('');
}

function isAbsolute(url: string): boolean {
  return /^[a-z][a-z\d+.-]*:/i.test(url);
}

function withLeadingSlash(path: string): string {
  return path === '' || path.startsWith('/') ? path : `/${path}`;
}

export function relativeUrl(url: string, config: Config): string {
  if (isAbsolute(url)) return url;
  return normalize(withLeadingSlash(config.text('baseurl').replace(/\/$/, '')) + withLeadingSlash(url));
}

export function absoluteUrl(url: string, config: Config): string {
  return isAbsolute(url) ? url : normalize(config.text('url') + relativeUrl(url, config));
}
