/** An error or a warning about a site, with as much of its place as is known. */
export interface Problem {
  readonly message: string;
  /** Relative to the site's source folder. */
  readonly file?: string;
  /** Counted from 1, in the file on disk. */
  readonly line?: number;
  readonly column?: number;
  /** The text of that line. */
  readonly code?: string;
  /** How the build got there, such as `included from _layouts/post.html:9, rendering about.md`. */
  readonly trail?: string;
}

export type Warn = (problem: Problem) => void;

/** A mistake in the user's input, as opposed to a fault in lsg. */
export class ProblemError extends Error {
  constructor(
    readonly problem: Problem,
    options?: ErrorOptions,
  ) {
    super(problem.message, options);
  }
}

export function messageOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown);
}

const SYSTEM_ERRORS: Readonly<Record<string, string>> = {
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  EROFS: 'the file system is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  ENOENT: 'no such file or folder',
  ENAMETOOLONG: 'the name is too long',
  ENOTDIR: 'a file is in the place of a folder',
  EISDIR: 'a folder is in the place of a file',
};

/** True for bad input and for the system's refusals. Anything else is a fault in lsg. */
export function isProblem(thrown: unknown): boolean {
  return thrown instanceof ProblemError || (thrown instanceof Error && 'syscall' in thrown);
}

/** The problem that an error stands for. A fault in lsg is thrown on. */
export function problemOf(thrown: unknown): Problem {
  if (!isProblem(thrown)) throw thrown;
  if (thrown instanceof ProblemError) return thrown.problem;
  const { code = '', path } = thrown as { code?: string; path?: string };
  return { file: path, message: SYSTEM_ERRORS[code] ?? messageOf(thrown) };
}

const CODE_WIDTH = 120;

/** The line of code with a caret under the column. A long line is cut to the part around it. */
function codeFrame(code: string, line: number, column: number): string[] {
  const start = column > CODE_WIDTH - 20 ? column - CODE_WIDTH / 2 : 0;
  const shown = [...code].slice(start, start + CODE_WIDTH).join('');
  const gutter = String(line);
  return [
    `  ${gutter} | ${shown.replaceAll('\t', ' ')}`,
    `  ${' '.repeat(gutter.length)} | ${' '.repeat(column - start - 1)}^`,
  ];
}

/** Formats a problem as a compiler would. */
export function formatProblem({ message, file, line, column, code, trail }: Problem): string {
  const place = [file, line, column].filter((part) => part !== undefined).join(':');
  const lines = [place ? `${place}: ${message}` : message];
  if (code !== undefined && line !== undefined) lines.push(...codeFrame(code, line, column ?? 1));
  if (trail) lines.push(`  ${trail}`);
  return lines.join('\n');
}
