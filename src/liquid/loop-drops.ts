import { Drop, type Value } from '../values/index.js';

const POSITION_KEYS = ['length', 'index', 'index0', 'rindex', 'rindex0', 'first', 'last'];

abstract class Loop extends Drop {
  /** From 0. */
  position = 0;

  constructor(readonly length: number) {
    super();
  }

  get(key: string): Value | undefined {
    switch (key) {
      case 'index':
        return this.position + 1;
      case 'index0':
        return this.position;
      case 'first':
        return this.position === 0;
      case 'last':
        return this.position === this.length - 1;
      case 'length':
        return this.length;
      case 'rindex':
        return this.length - this.position;
      case 'rindex0':
        return this.length - this.position - 1;
      default:
        return undefined;
    }
  }
}

/** The `forloop` variable. */
export class ForLoop extends Loop {
  constructor(
    length: number,
    private readonly name: string,
    private readonly parent?: ForLoop,
  ) {
    super(length);
  }

  override get(key: string): Value | undefined {
    if (key === 'name') return this.name;
    return key === 'parentloop' ? (this.parent ?? null) : super.get(key);
  }

  keys(): string[] {
    return [...POSITION_KEYS, 'name', 'parentloop'];
  }
}

/** The `tablerowloop` variable. */
export class TableRowLoop extends Loop {
  constructor(
    length: number,
    /** With 0 or fewer, a row never ends. */
    private readonly columns: number,
  ) {
    super(length);
  }

  get column(): number {
    return (this.columns > 0 ? this.position % this.columns : this.position) + 1;
  }

  get row(): number {
    return (this.columns > 0 ? Math.floor(this.position / this.columns) : 0) + 1;
  }

  override get(key: string): Value | undefined {
    switch (key) {
      case 'col':
        return this.column;
      case 'col0':
        return this.column - 1;
      case 'col_first':
        return this.column === 1;
      case 'col_last':
        return this.column === this.columns;
      case 'row':
        return this.row;
      default:
        return super.get(key);
    }
  }

  keys(): string[] {
    return [...POSITION_KEYS, 'col', 'col0', 'col_first', 'col_last', 'row'];
  }
}
