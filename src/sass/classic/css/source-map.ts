import { encode, type SourceMapSegment } from '@jridgewell/sourcemap-codec';
import type { SourceMap } from '../../job.js';
import type { Source } from '../syntax/tree.js';
import type { Origins } from './write.js';

/** Gives the line and the column of an offset in `text`, counted from 0. */
function locator(text: string): (offset: number) => [line: number, column: number] {
  const starts = [0];
  for (let end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) starts.push(end + 1);
  return (offset) => {
    let line = 0;
    for (let after = starts.length; after - line > 1; ) {
      const middle = (line + after) >> 1;
      if ((starts[middle] ?? 0) <= offset) line = middle;
      else after = middle;
    }
    return [line, offset - (starts[line] ?? 0)];
  };
}

export function sourceMapOf(css: string, origins: Origins, ownFile: string): SourceMap {
  const sources = [...new Set(origins.map(([, { source }]) => source))];
  const known = new Map(sources.map((source, index) => [source, { index, locate: locator(source.text) }]));
  const locateInCss = locator(css);
  const lines = css.split('\n').map((): SourceMapSegment[] => []);
  for (const [offset, place] of origins) {
    const [line, column] = locateInCss(offset);
    const source = known.get(place.source);
    if (source) lines[line]?.push([column, source.index, ...source.locate(place.offset)]);
  }
  return {
    version: 3,
    sources: sources.map(({ file }: Source) => file ?? ownFile),
    sourcesContent: sources.map(({ written }) => written),
    names: [],
    mappings: encode(lines),
  };
}
