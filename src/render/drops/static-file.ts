import { posix } from 'node:path';
import { Time, type Value } from '../../values/index.js';
import type { SiteView } from '../view.js';
import { KEYS, keysWith, SiteObjectDrop } from './site-object.js';

export class StaticFileDrop extends SiteObjectDrop {
  readonly kind = 'static';

  constructor(
    readonly id: string,
    view: SiteView,
  ) {
    super(view);
  }

  field(key: string): Value | undefined {
    const file = this.view.index.staticFile(this.id);
    if (!file) return undefined;
    switch (key) {
      case 'path':
        return file.path;
      case 'name':
        return posix.basename(file.path);
      case 'basename':
        return posix.parse(file.path).name.replace(/\.+$/, '');
      case 'extname':
        return posix.extname(file.path);
      case 'collection':
        return file.collection ?? null;
      case 'modified_time':
        return Time.fromMilliseconds(file.folder.stat(file.file)?.mtimeMs ?? 0, this.view.site.config.zone);
      case KEYS:
        return keysWith(['name', 'extname', 'modified_time', 'basename', 'path', 'collection'], file.data);
      default:
        return file.data.get(key);
    }
  }
}
