import { posix } from 'node:path';
import { Drop, toText, type Value } from '../../values/index.js';
import type { PageDrop } from './page.js';

/** A stylesheet's source map, as it appears in `site.pages`. */
export class SourceMapDrop extends Drop {
  override readonly actsAsHash: boolean = true;

  constructor(private readonly stylesheet: PageDrop) {
    super();
  }

  get(key: string): Value | undefined {
    if (key === 'url') return `${toText(this.stylesheet.get('url'))}.map`;
    if (key === 'path') return toText(this.stylesheet.get('path')).replace(/\.\w+$/, '.css.map');
    if (key === 'name') return posix.basename(toText(this.get('path')));
    return key === 'content' || key === 'excerpt' ? null : this.stylesheet.get(key);
  }

  keys(): string[] {
    return this.stylesheet.keys();
  }
}
