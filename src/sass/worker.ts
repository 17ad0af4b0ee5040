// Chooses the compiler for each stylesheet. docs/compatibility.md has the rule and the reason.
import { realpathSync } from 'node:fs';
import { sep } from 'node:path';
import { messageOf } from '../problems/index.js';
import { answerJobs } from '../threads/index.js';
import { compileClassic } from './classic/index.js';
import type { SassJob, SassResult } from './job.js';

function isOutside(file: string | undefined, { confinedTo }: SassJob): boolean {
  return file !== undefined && confinedTo?.every((folder) => !realpathSync(file).startsWith(folder + sep)) === true;
}

/** Messages can quote a file too, so a job that strayed gives none of them. */
function confine(result: SassResult, job: SassJob): SassResult {
  const outsider = [...result.loadedFiles, result.error?.file].find((file) => isOutside(file, job));
  if (outsider === undefined) return result;
  return { error: { message: `--safe does not allow loading ${outsider}` }, warnings: [], loadedFiles: [] };
}

/** It takes longer to load than a small site takes to build. */
async function compileWithDart(job: SassJob): Promise<SassResult> {
  return (await import('./dart.js')).compileWithDart(job);
}

async function compile(job: SassJob): Promise<SassResult> {
  if (job.wantsDart) return compileWithDart(job);
  try {
    return compileClassic(job);
  } catch (thrown) {
    // Dart Sass either compiles it, or says what is wrong with it.
    const result = await compileWithDart(job);
    // The reason only joins other warnings. On its own it would fail a sound site under --strict.
    if (!job.isVerbose || job.confinedTo || result.warnings.length === 0) return result;
    const reason = { message: `Dart Sass compiled this, because of ${messageOf(thrown)}` };
    return { ...result, warnings: [reason, ...result.warnings] };
  }
}

answerJobs(async () => async (job: SassJob) => confine(await compile(job), job));
