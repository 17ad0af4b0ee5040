import { realpathSync } from 'node:fs';
import { sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { AsyncCompiler, Exception, SourceSpan } from 'sass-embedded';
import { messageOf } from '../problems/index.js';
import { answerJobs } from '../threads/index.js';
import type { SassJob, SassMessage, SassResult } from './job.js';

/** Not a file URL, or `@import "main"` in `assets/main.scss` would find that file again instead of `_sass/main.scss`. */
const OWN_URL = new URL('lsg:stylesheet');

function pathOf(url: URL | string | undefined): string | undefined {
  return String(url).startsWith('file:') ? fileURLToPath(String(url)) : undefined;
}

function messageAt(message: string, span: SourceSpan | undefined): SassMessage {
  if (!span) return { message };
  const { line, column } = span.start;
  return { message, file: pathOf(span.url), line: line + 1, column: column + 1, code: span.context?.split('\n')[0] };
}

function isOutside(file: string | undefined, { confinedTo }: SassJob): boolean {
  return file !== undefined && confinedTo?.every((folder) => !realpathSync(file).startsWith(folder + sep)) === true;
}

/** Messages can quote a file too, so a job that strayed gives none of them. */
function confine(result: SassResult, job: SassJob): SassResult {
  const outsider = [...result.loadedFiles, result.error?.file].find((file) => isOutside(file, job));
  if (outsider === undefined) return result;
  return { error: { message: `--safe does not allow loading ${outsider}` }, warnings: [], loadedFiles: [] };
}

async function compile(compiler: AsyncCompiler, job: SassJob): Promise<SassResult> {
  const warnings: SassMessage[] = [];
  try {
    const { css, sourceMap, loadedUrls } = await compiler.compileStringAsync(job.text, {
      url: OWN_URL,
      syntax: job.isIndented ? 'indented' : 'scss',
      style: job.isCompressed ? 'compressed' : 'expanded',
      loadPaths: job.loadPaths,
      sourceMap: job.wantsSourceMap,
      sourceMapIncludeSources: true,
      logger: {
        warn(message, { deprecation, span }) {
          // Sass does not mark its count of the deprecations that it left out.
          const isDeprecation = deprecation || /^\d+ repetitive deprecation warnings omitted/.test(message);
          if (!isDeprecation || job.wantsDeprecations) warnings.push(messageAt(message, span));
        },
        debug: (message, { span }) => warnings.push(messageAt(message, span)),
      },
    });
    return {
      css,
      sourceMap: sourceMap && { ...sourceMap, sources: sourceMap.sources.map((url) => pathOf(url) ?? job.file) },
      warnings,
      loadedFiles: loadedUrls.flatMap((url) => pathOf(url) ?? []),
    };
  } catch (thrown) {
    const { sassMessage = messageOf(thrown), span } = thrown as Partial<Exception>;
    return { error: messageAt(sassMessage, span), warnings: job.confinedTo ? [] : warnings, loadedFiles: [] };
  }
}

answerJobs(async () => {
  const { initAsyncCompiler } = await import('sass-embedded');
  const compiler = await initAsyncCompiler();
  return async (job: SassJob) => confine(await compile(compiler, job), job);
});
