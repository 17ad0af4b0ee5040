// Variables, mixins and functions, by where they were defined.
import type { Body, Parameters } from './syntax/tree.js';
import type { Value } from './values.js';

export interface Callable {
  readonly parameters: Parameters;
  readonly takesContent: boolean;
  readonly body: Body;
  readonly scope: Scope;
}

/** The block that a mixin was included with. */
export interface Content {
  readonly body: Body;
  readonly scope: Scope;
}

export class Scope {
  readonly global: Scope;
  /** Set on the scope of a mixin's body. */
  call: { readonly content: Content | undefined } | undefined;
  #variables: Map<string, Value> | undefined;
  #callables: Map<string, Callable> | undefined;

  /** `setsGlobals` holds at the top, and in the `@if`s and loops that stand there. */
  constructor(
    private readonly parent?: Scope,
    private readonly setsGlobals = parent === undefined,
  ) {
    this.global = parent?.global ?? this;
    this.call = parent?.call;
  }

  forControlFlow(): Scope {
    return new Scope(this, this.setsGlobals);
  }

  variable(name: string): Value | undefined {
    return this.#variables?.get(name) ?? this.parent?.variable(name);
  }

  declare(name: string, value: Value): void {
    this.#variables ??= new Map();
    this.#variables.set(name, value);
  }

  /** Changes the nearest variable of that name. A global one is shadowed instead. */
  assign(name: string, value: Value): void {
    let owner: Scope | undefined = this;
    while (owner && !owner.#variables?.has(name)) owner = owner.parent;
    const isShadowed = owner === this.global && !this.setsGlobals;
    (owner && !isShadowed ? owner : this).declare(name, value);
  }

  callable(kind: 'mixin' | 'function', name: string): Callable | undefined {
    return this.#callables?.get(`${kind} ${name}`) ?? this.parent?.callable(kind, name);
  }

  define(kind: 'mixin' | 'function', name: string, callable: Callable): void {
    this.#callables ??= new Map();
    this.#callables.set(`${kind} ${name}`, callable);
  }
}
