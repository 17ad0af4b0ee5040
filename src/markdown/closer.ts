/** Looks ahead for what ends a construct. It keeps its last answer, so a run of unclosed openers takes linear time. */
export class Closer {
  #text = '';
  #searchedFrom = 0;
  #found = -1;

  /** `pattern` must have the `g` flag. */
  constructor(private readonly pattern: RegExp) {}

  /** Where the first one at or after `position` is, or -1. */
  indexIn(text: string, position: number): number {
    const isKnown =
      text === this.#text && position >= this.#searchedFrom && (this.#found < 0 || this.#found >= position);
    if (!isKnown) {
      this.pattern.lastIndex = position;
      this.#found = this.pattern.exec(text)?.index ?? -1;
      this.#text = text;
      this.#searchedFrom = position;
    }
    return this.#found;
  }

  follows(text: string, position: number): boolean {
    return this.indexIn(text, position) >= 0;
  }
}
