import type { Warn } from '../problems/index.js';
import type { Renderer } from '../render/index.js';
import type { Page, StaticFile } from '../site/index.js';

/** A file's text, or the file that it is a copy of. */
export type Output = string | StaticFile;

function nameOf(source: Page | StaticFile): string {
  return 'folder' in source ? source.folder.nameOf(source.file) : (source.source.file ?? source.path);
}

/** Every file of the site, by its path in the destination. */
export function collectOutputs(renderer: Renderer, warn: Warn): Map<string, Output> {
  const { site } = renderer;
  // In the order in which Jekyll writes them, so that the same one wins a clash.
  const sources = new Map<string, Page | StaticFile>();
  for (const group of [site.pages, site.staticFiles, site.documents]) {
    for (const source of group) {
      if (!source.isWritten) continue;
      const earlier = sources.get(source.outputPath);
      if (earlier)
        warn({
          file: nameOf(earlier),
          message: `${nameOf(source)} is also written to ${source.outputPath}, and replaces this file`,
        });
      sources.set(source.outputPath, source);
    }
  }

  const outputs = new Map<string, Output>();
  for (const [path, source] of sources) {
    outputs.set(path, 'folder' in source ? source : renderer.result('output', source).text);
    const sourceMap =
      'folder' in source || !site.hasSourceMap(source) ? undefined : renderer.result('content', source).sourceMap;
    if (sourceMap && !sources.has(`${path}.map`)) outputs.set(`${path}.map`, sourceMap);
  }
  return outputs;
}
