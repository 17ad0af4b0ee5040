// Dart Sass, through its embedded compiler.
import { fileURLToPath } from 'node:url';
import { type AsyncCompiler, type Exception, initAsyncCompiler, type SourceSpan } from 'sass-embedded';
import { messageOf } from '../problems/index.js';
import type { SassJob, SassMessage, SassResult } from './job.js';

/** Not a file URL, or `@import "main"` in `assets/main.scss` would find that file again instead of `_sass/main.scss`. */
const OWN_URL = new URL('lsg:stylesheet');

let compiler: AsyncCompiler | undefined;

function pathOf(url: URL | string | undefined): string | undefined {
  return String(url).startsWith('file:') ? fileURLToPath(String(url)) : undefined;
}

function messageAt(message: string, span: SourceSpan | undefined): SassMessage {
  if (!span) return { message };
  const { line, column } = span.start;
  return { message, file: pathOf(span.url), line: line + 1, column: column + 1, code: span.context?.split('\n')[0] };
}

export async function compileWithDart(job: SassJob): Promise<SassResult> {
  compiler ??= await initAsyncCompiler();
  const warnings: SassMessage[] = [];
  try {
    const { css, sourceMap, loadedUrls } = await compiler.compileStringAsync(job.text, {
      url: OWN_URL,
      syntax: job.isIndented ? 'indented' : 'scss',
      style: job.style === 'compressed' ? 'compressed' : 'expanded',
      loadPaths: job.loadPaths,
      sourceMap: job.wantsSourceMap,
      sourceMapIncludeSources: true,
      logger: {
        warn(message, { deprecation, span }) {
          // Sass does not mark its count of the deprecations that it left out.
          const isDeprecation = deprecation || /^\d+ repetitive deprecation warnings omitted/.test(message);
          if (!isDeprecation || job.isVerbose) warnings.push(messageAt(message, span));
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
