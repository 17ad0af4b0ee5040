// Turns the host program's values into Liquid's, for one rendering.
import { fromJavaScript, handOutAs, type Value, Drop as ValueDrop, type Zone } from '../../values/index.js';
import type { Globals } from '../context.js';
import { Drop } from './drop.js';

function gettersOf(drop: Drop): string[] {
  const names: string[] = [];
  for (let owner = Object.getPrototypeOf(drop); owner !== Drop.prototype; owner = Object.getPrototypeOf(owner)) {
    const properties = Object.entries(Object.getOwnPropertyDescriptors(owner));
    names.push(...properties.filter(([, property]) => property.get).map(([name]) => name));
  }
  return [...new Set(names)];
}

class HostDrop extends ValueDrop {
  readonly #getters: string[];

  constructor(
    private readonly drop: Drop,
    private readonly border: Border,
  ) {
    super();
    this.#getters = gettersOf(drop);
  }

  get(key: string): Value | undefined {
    const { drop, border } = this;
    Reflect.set(drop, 'registers', border.registers);
    if (this.#getters.includes(key)) return border.toValue(Reflect.get(drop, key));
    const answer = drop.missing(key);
    return answer === undefined ? undefined : border.toValue(answer);
  }

  keys(): string[] {
    return this.#getters;
  }
}

export class Border {
  constructor(
    private readonly zone: Zone,
    readonly registers: Record<string, unknown>,
  ) {}

  toValue(input: unknown): Value {
    return fromJavaScript(input, this.zone, undefined, this.#adopt);
  }

  /** An assign is converted only if the template reads it. */
  globalsOf(assigns: object): Globals {
    const converted = new Map<string, Value>();
    return {
      get: (name) => {
        let value = converted.get(name);
        if (value !== undefined) return value;
        const isMap = assigns instanceof Map;
        if (!(isMap ? assigns.has(name) : Object.hasOwn(assigns, name))) return undefined;
        value = this.toValue(isMap ? assigns.get(name) : Reflect.get(assigns, name));
        converted.set(name, value);
        return value;
      },
    };
  }

  /** Tags and filters get the instance itself back, however little of it the template sees. */
  readonly #adopt = (instance: object): Value => {
    const value = instance instanceof Drop ? new HostDrop(instance, this) : new Map();
    handOutAs(value, instance);
    return value;
  };
}
