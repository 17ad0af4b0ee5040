/**
 * A template can read the getters that a subclass defines, and nothing else: no fields and no methods.
 * A getter runs each time that it is read.
 */
export class Drop {
  /** Those of the rendering that is reading this drop. */
  readonly registers: Record<string, unknown> = {};

  /** Override it to answer for names that have no getter. */
  missing(_name: string): unknown {
    return undefined;
  }
}
