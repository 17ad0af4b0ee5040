// Node keeps a module for good. To load a changed plugin, its URL gets a new query, and so must those of its imports.
import { createRequire, register } from 'node:module';
import { pathToFileURL } from 'node:url';

const PASS_QUERY_ON = `
export async function resolve(specifier, context, next) {
  const resolved = await next(specifier, context);
  const query = /\\?lsg=\\w+$/.exec(context.parentURL ?? '')?.[0];
  return query && specifier.startsWith('.') && !resolved.url.includes('?') ? { ...resolved, url: resolved.url + query } : resolved;
}`;

/** The version in which each file was last imported. */
const versions = new Map<string, string>();
let isHookRegistered = false;

/** Call before importing any of `files` in a new `version`. It costs a thread, so only a real change does it. */
export function prepareReload(files: readonly string[], version: string): void {
  const hasChanged = files.some((file) => (versions.get(file) ?? version) !== version);
  for (const file of files) versions.set(file, version);
  if (!hasChanged) return;
  const { cache } = createRequire(import.meta.url);
  for (const file of files) delete cache[file];
  if (!isHookRegistered) register(`data:text/javascript,${encodeURIComponent(PASS_QUERY_ON)}`);
  isHookRegistered = true;
}

export function versionedUrl(file: string, version: string): string {
  return `${pathToFileURL(file).href}?lsg=${version}`;
}
