// What rendering tells the build, so that each result is computed once and a rebuild knows what it depended on.
import type { Problem } from '../problems/index.js';
import type { Page } from '../site/index.js';
import type { Value } from '../values/index.js';

/** The results that a page has: after Liquid, after conversion, inside its layouts, and its excerpt. */
export type Step = 'liquid' | 'content' | 'output' | 'excerpt';

export type FactKind =
  | Step
  | 'site'
  | 'page'
  | 'part'
  | 'neighbour'
  | 'order'
  | 'collection'
  | 'static'
  | 'layout'
  | 'template'
  | 'link'
  | 'post_url'
  | 'sass'
  | 'once';

/** One question about the site, such as the `title` (field) of the `page` (kind) `about.md` (subject). */
export interface Fact {
  kind: FactKind;
  subject: string;
  field: string;
}

export interface Result {
  text: string;
  sourceMap?: string;
  warnings?: Problem[];
  /** The shared texts that this result was the first to ask for, by key. */
  claims?: [string, string][];
}

export interface Memory {
  /** False when no later build will look at what is noted. */
  readonly isTracking: boolean;
  /** Notes that the result under way read this fact, and got `answer`. */
  note(kind: FactKind, subject: string, field: string, answer: Value | undefined): void;
  /** Notes that the result under way read something that can't be checked later, such as the clock. */
  noteUntracked(): void;
  /** The result from an earlier build, if all that it read is still the same. */
  reusable(step: Step, page: Page): Result | undefined;
  /** Runs `render`, and keeps what it reads. */
  record(step: Step, page: Page, render: () => Result): Result;
  /** Runs `compute` now. Whoever calls the returned function counts as having read what `compute` read. */
  share<Shared>(compute: () => Shared): () => Shared;
}
