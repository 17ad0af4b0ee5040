import { Parser } from 'htmlparser2';

export interface Reference {
  readonly url: string;
  readonly isImage: boolean;
}

/** What an HTML page points at, and what in it can be pointed at. */
export interface Scan {
  readonly references: Reference[];
  readonly anchors: Set<string>;
  base?: string;
}

const URL_ATTRIBUTES: ReadonlyMap<string, string> = new Map([
  ...['a', 'area', 'link'].map((name): [string, string] => [name, 'href']),
  ...['img', 'script', 'iframe', 'source', 'video', 'audio', 'track', 'embed'].map((name): [string, string] => [
    name,
    'src',
  ]),
]);

function urlsInSourceSet(list: string): string[] {
  return list.startsWith('data:') ? [] : list.split(/,\s+/).map((entry) => entry.trim().split(/\s/)[0] ?? '');
}

export function scanHtml(html: string): Scan {
  const scan: Scan = { references: [], anchors: new Set() };
  const onopentag = (name: string, attributes: Record<string, string | undefined>): void => {
    if (attributes.id) scan.anchors.add(attributes.id);
    if (name === 'a' && attributes.name) scan.anchors.add(attributes.name);
    if (name === 'base') scan.base ??= attributes.href;
    const url = attributes[URL_ATTRIBUTES.get(name) ?? ''];
    if (url) scan.references.push({ url, isImage: name === 'img' });
    for (const candidate of urlsInSourceSet(attributes.srcset ?? '')) {
      if (candidate) scan.references.push({ url: candidate, isImage: true });
    }
  };
  new Parser({ onopentag }).end(html);
  return scan;
}
