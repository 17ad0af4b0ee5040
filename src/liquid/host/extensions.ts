// The host program's own filters and tags, as a program writes them.

export interface FilterContext {
  readonly registers: Record<string, unknown>;
}

/** Keyword arguments arrive as one object after the others. Lists and objects arrive frozen. */
export type Filter = (this: FilterContext, input: unknown, ...args: unknown[]) => unknown;

/** One use of a tag, such as `{% form product, class: 'wide' %}`. */
export interface TagCall extends FilterContext {
  /** The text after the tag's name. */
  readonly markup: string;
  /** The values that have no name. */
  readonly args: readonly unknown[];
  /** The values written as `name: value` or `name=value`. */
  readonly attributes: Readonly<Record<string, unknown>>;
  /** A variable's value. */
  get(name: string): unknown;
  /** Sets a variable for the rest of the template, as `assign` does. */
  assign(name: string, value: unknown): void;
  /** Renders a block's body, with `locals` visible inside it alone. It may be called any number of times. */
  body(locals?: Record<string, unknown>): string;
}

/** What it returns is written as it is, even with `autoEscape`. */
export type Tag = (call: TagCall) => unknown;
