import { formatProblem, messageOf, type Problem, ProblemError, type SourceText } from '../problems/index.js';

/** A template could not be parsed or rendered. */
export class LiquidError extends Error {
  override readonly name: string = 'LiquidError';
  readonly templateName: string | undefined;
  readonly line: number;
  readonly column: number;
  /** The cause, without the place. */
  readonly reason: string;
  /** The `name:line` of each tag that led into the template, innermost first. */
  readonly includedFrom: string[] = [];
  readonly #problem: Problem;
  #lastSource: SourceText;

  /** @internal */
  constructor(reason: string, source: SourceText, offset: number, options?: ErrorOptions) {
    const problem = source.problemAt(offset, reason);
    super(formatProblem({ ...problem, code: undefined }), options);
    this.templateName = source.file;
    this.line = problem.line;
    this.column = problem.column;
    this.reason = reason;
    this.#problem = problem;
    this.#lastSource = source;
  }

  /** @internal Gives a place to whatever a tag threw, or notes the tag on the error's way out. */
  static at(thrown: unknown, source: SourceText, offset: number): Error {
    // A problem in another file already has a better place than this one.
    if (thrown instanceof ProblemError) return thrown;
    if (!(thrown instanceof LiquidError)) return new LiquidError(messageOf(thrown), source, offset, { cause: thrown });
    if (thrown.#lastSource !== source) {
      thrown.#lastSource = source;
      thrown.includedFrom.push(`${source.file ?? 'template'}:${source.problemAt(offset, '').line}`);
    }
    return thrown;
  }

  /** @internal */
  toProblem(): Problem {
    if (this.includedFrom.length === 0) return this.#problem;
    return { ...this.#problem, trail: `included from ${[...new Set(this.includedFrom)].join(', ')}` };
  }
}
