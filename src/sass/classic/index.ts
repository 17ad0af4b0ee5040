// A compiler for Sass as it was before `@use`, which gives the CSS that libsass gives.
import type { SassJob, SassResult } from '../job.js';
import { sourceMapOf } from './css/source-map.js';
import { writeCss } from './css/write.js';
import { Importer, parseText } from './importer.js';
import { EndlessLoop, Runner } from './runner.js';
import { Scope } from './scope.js';
import { Unsupported } from './unsupported.js';
import { ValueWriter } from './write-value.js';

/** @throws {Error} Whenever it cannot do the job, for whatever reason. */
export function compileClassic(job: SassJob): SassResult {
  const importer = new Importer(job.loadPaths);
  const runner = new Runner(new ValueWriter(job.style === 'compressed'), importer);
  try {
    if (runner.run(parseText(job.text, job.isIndented), new Scope()))
      throw new Unsupported('@return outside a function');
  } catch (thrown) {
    if (thrown instanceof EndlessLoop) return { error: thrown.report, warnings: [], loadedFiles: [] };
    throw thrown;
  }
  const { css, origins } = writeCss(runner.css.finish(), job.style ?? 'compact');
  return {
    css,
    sourceMap: job.wantsSourceMap ? sourceMapOf(css, origins, job.file) : undefined,
    warnings: runner.warnings,
    loadedFiles: [...importer.loadedFiles],
  };
}
