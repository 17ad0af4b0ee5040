import { posix } from 'node:path';
import { type Hash, isTruthy } from '../values/index.js';
import type { Folder } from './folder.js';
import { fileForUrl, fillTemplate, withoutExtension } from './permalink.js';
import type { Collection, Site } from './site.js';

/** A file with no front matter, which is copied as it is. */
export interface StaticFile {
  readonly folder: Folder;
  /** Its path in `folder`. */
  readonly file: string;
  /** As templates see it: `/css/site.css`, or `_recipes/pie.jpg` in a collection. */
  readonly path: string;
  readonly collection: string | undefined;
  readonly url: string;
  readonly outputPath: string;
  /** From front matter defaults. */
  readonly data: Hash;
  readonly isWritten: boolean;
}

function urlInCollection(path: string, { label, permalink }: Collection): string {
  const placeholders = {
    collection: label,
    path: withoutExtension(path).replace(`_${label}`, ''),
    output_ext: '',
    name: withoutExtension(posix.basename(path)),
    title: '',
  };
  return fillTemplate(permalink, placeholders).replace(/\/$/, '') + posix.extname(path);
}

export function staticFile(
  site: Site,
  folder: Folder,
  file: string,
  inCollection?: { collection: Collection; path: string },
): StaticFile {
  const collection = inCollection?.collection;
  const path = inCollection?.path ?? `/${file}`;
  const url = collection ? urlInCollection(path, collection) : path;
  const published = site.defaults.for(url.slice(1), collection?.label).get('published') ?? true;
  return {
    folder,
    file,
    path,
    collection: collection?.label,
    url,
    outputPath: fileForUrl(url),
    data: site.defaults.for(inCollection?.path ?? file, collection?.label),
    isWritten: isTruthy(published) && (collection?.isWritten ?? true),
  };
}
