// A stylesheet as it is written.
import type { Operator } from '../operators.js';
import type { Separator, Value } from '../values.js';

export interface Source {
  /** An absolute path, or undefined for the text that is being compiled. */
  readonly file: string | undefined;
  readonly written: string;
  /** As SCSS. */
  readonly text: string;
}

export interface Place {
  readonly source: Source;
  readonly offset: number;
}

/** Text with `#{}` in it. */
export type Template = readonly (string | Expression)[];

export interface Arguments {
  readonly positional: readonly Expression[];
  readonly named: ReadonlyMap<string, Expression>;
  /** Those that are followed by `...`. */
  readonly spread: readonly Expression[];
}

export interface Parameters {
  readonly named: readonly { readonly name: string; readonly fallback?: Expression }[];
  readonly rest?: string;
}

export type Expression =
  | { kind: 'literal'; value: Value }
  | { kind: 'variable'; name: string }
  | { kind: 'parent' }
  | { kind: 'template'; parts: Template; isQuoted: boolean }
  /** Values that are written out side by side, as the three of `#{$a} + 1px` are. */
  | { kind: 'joined'; items: Expression[]; isSum?: boolean }
  | { kind: 'list'; items: Expression[]; separator: Separator; isBracketed: boolean }
  | { kind: 'map'; entries: [key: Expression, value: Expression][] }
  | { kind: 'group'; inner: Expression }
  | { kind: 'unary'; operator: string; operand: Expression }
  | { kind: 'binary'; operator: Operator | 'and' | 'or'; left: Expression; right: Expression }
  | { kind: 'call'; name: string; arguments: Arguments };

export type Body = readonly Statement[];

export type Statement =
  | { kind: 'rule'; selector: Template; body: Body; place: Place }
  /** One with a body is a group of properties, such as `font: { size: 1em }`. */
  | { kind: 'declaration'; name: Template; value?: Expression; body?: Body; place: Place }
  | { kind: 'custom property'; name: Template; value: Template; place: Place }
  | { kind: 'comment'; text: Template; isKept: boolean }
  | { kind: 'at-rule'; name: string; prelude: Template; body?: Body; place: Place }
  | { kind: 'css import'; target: Template; queries?: Template }
  | { kind: 'import'; path: string; place: Place }
  | { kind: 'at-root'; body: Body }
  | { kind: 'extend'; selector: Template; isOptional: boolean }
  | { kind: 'assignment'; name: string; value: Expression; isDefault: boolean; isGlobal: boolean }
  | { kind: 'mixin' | 'function'; name: string; parameters: Parameters; body: Body; takesContent: boolean }
  | { kind: 'include'; name: string; arguments: Arguments; content?: Body }
  | { kind: 'content' }
  | { kind: 'return'; value: Expression }
  | { kind: 'if'; condition: Expression; body: Body; otherwise: Body }
  | { kind: 'each'; names: string[]; items: Expression; body: Body }
  | { kind: 'for'; name: string; from: Expression; to: Expression; isInclusive: boolean; body: Body }
  | { kind: 'while'; condition: Expression; body: Body; place: Place }
  | { kind: 'warn'; message: Expression; place: Place }
  | { kind: 'error' };

export type Of<Kind extends (Statement | Expression)['kind']> = (Statement | Expression) & { kind: Kind };

/** Sass takes `-` and `_` in a name for the same character. */
export function normalName(name: string): string {
  return name.replaceAll('_', '-');
}
