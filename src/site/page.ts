import { posix } from 'node:path';
import type { SourceText } from '../problems/index.js';
import { compare, compareStrings, type Hash, isTruthy, Time, toText, type Value } from '../values/index.js';
import { documentUrl, fileForUrl, fillTemplate, withoutExtension } from './permalink.js';
import type { Site } from './site.js';

/** What a page is made from. It never changes, so a rebuild uses it again while the file is the same. */
export interface PageParts {
  /** Relative to the source, or for a collection's document to `collections_dir`. */
  readonly path: string;
  readonly collection?: string;
  /** Front matter, with the defaults merged in. */
  readonly data: Hash;
  readonly source: SourceText;
  /** More variables for its templates, such as `paginator`. */
  readonly variables?: Hash;
  /** Set for a generated page whose URL follows no permalink. */
  readonly url?: string;
}

interface Address {
  url: string;
  outputPath: string;
}

const addresses = new WeakMap<PageParts, Address>();
const HTML_EXTENSIONS = ['.html', '.htm', '.xhtml'];

/** Anything that is rendered: a page, a post, or another collection's document. */
export class Page {
  /** Tells it from all other pages, in this build and the next. */
  id = '';
  /** Its place in the order in which Jekyll renders. */
  position = -1;
  #address: Address | undefined;

  constructor(
    public parts: PageParts,
    private readonly site: Site,
  ) {}

  get path(): string {
    return this.parts.path;
  }

  get collection(): string | undefined {
    return this.parts.collection;
  }

  get data(): Hash {
    return this.parts.data;
  }

  get source(): SourceText {
    return this.parts.source;
  }

  get name(): string {
    return posix.basename(this.path);
  }

  get basename(): string {
    return withoutExtension(this.name);
  }

  get extension(): string {
    return posix.extname(this.path);
  }

  get outputExtension(): string {
    // A permalink such as /feed.json chooses the extension.
    const permalink = toText(this.data.get('permalink'));
    const chosen = permalink.endsWith('/') ? '' : posix.extname(permalink);
    return chosen || this.site.outputExtensionOf(this.extension);
  }

  get isHtml(): boolean {
    return HTML_EXTENSIONS.includes(this.outputExtension);
  }

  /** For a document. One with no date of its own has the build's. */
  get date(): Time {
    const date = this.data.get('date');
    return date instanceof Time ? date : this.site.time;
  }

  get url(): string {
    return this.#addressed().url;
  }

  /** Relative to the destination. */
  get outputPath(): string {
    return this.#addressed().outputPath;
  }

  /** False for a document that is rendered only for other pages to show. */
  get isWritten(): boolean {
    return (
      this.collection === undefined || (this.site.collections.get(this.collection)?.isWritten === true && this.isDue)
    );
  }

  /** Whether it is published, and not dated in the future. */
  get isDue(): boolean {
    const { config, time } = this.site;
    const isPublished =
      !this.data.has('published') || isTruthy(this.data.get('published')) || config.flag('unpublished');
    return isPublished && (this.date.seconds <= time.seconds || config.flag('future'));
  }

  /** For plugins, before rendering starts. */
  change(parts: Partial<PageParts>): void {
    this.parts = { ...this.parts, ...parts };
    this.#address = undefined;
  }

  #addressed(): Address {
    this.#address ??= addresses.get(this.parts);
    if (this.#address) return this.#address;
    const url = this.parts.url ?? this.#urlFromPermalink();
    const { outputExtension, collection } = this;
    let outputPath = fileForUrl(url);
    if (url.endsWith('/')) outputPath = posix.join(outputPath, collection ? 'index.html' : `index${outputExtension}`);
    else if (!outputPath.endsWith(outputExtension)) outputPath += outputExtension;
    this.#address = { url, outputPath };
    // An undated document's URL may hold the time of the build.
    if (!collection || this.data.has('date')) addresses.set(this.parts, this.#address);
    return this.#address;
  }

  #urlFromPermalink(): string {
    const written: Value | undefined = this.data.get('permalink');
    const permalink = isTruthy(written) ? toText(written) : undefined;
    const collection = this.collection === undefined ? undefined : this.site.collections.get(this.collection);
    if (collection) return documentUrl(this, permalink ?? collection.permalink);

    const { basename, outputExtension } = this;
    let template = `/:path/:basename${this.isHtml ? this.site.urlEnding : ':output_ext'}`;
    if (this.isHtml && basename === 'index') template = '/:path/';
    const path = this.path.slice(0, Math.max(0, this.path.lastIndexOf('/')));
    return fillTemplate(permalink ?? template, { path, basename, output_ext: outputExtension });
  }
}

/** Oldest first, and by path among documents of one date or of none. */
export function compareByDate(left: Page, right: Page): number {
  return (
    compare(left.data.get('date') ?? null, right.data.get('date') ?? null) || compareStrings(left.path, right.path)
  );
}
