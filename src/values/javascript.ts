// The border between JavaScript's values (assigns, plugins) and Ruby's.
import { float, integer } from './numbers.js';
import { toText } from './text.js';
import { CalendarDate, Time } from './time.js';
import { Drop, type Hash, Range, type Value, WholeFloat } from './value.js';
import { Zone } from './zone.js';

/** What each handed-out object stands for, so that key order, floats and offsets survive a round trip. */
const originals = new WeakMap<object, Value>();
const handedOut = new WeakMap<object, object>();

/** Makes `object` turn into `value` when it comes back from JavaScript. */
export function standFor(object: object, value: Value): void {
  originals.set(object, value);
}

/** Makes `value` turn into `object` when it goes out to JavaScript. */
export function handOutAs(value: object, object: object): void {
  handedOut.set(value, object);
}

/** What an instance of a class becomes. */
type Adopt = (instance: object) => Value;

function isPlainObject(object: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(object);
  return prototype === Object.prototype || prototype === null;
}

function convertObject(object: object, zone: Zone, seen: Map<object, Value>, adopt: Adopt | undefined): Value {
  const known = seen.get(object) ?? originals.get(object);
  if (known !== undefined) return known;
  const { toLiquid } = object as { toLiquid?: unknown };
  const stated: unknown = typeof toLiquid === 'function' ? toLiquid.call(object) : object;
  if (stated !== object) return convertStated(object, seen, () => fromJavaScript(stated, zone, seen, adopt));
  if (Array.isArray(object)) {
    const list: Value[] = [];
    seen.set(object, list);
    for (const item of object) list.push(fromJavaScript(item, zone, seen, adopt));
    return list;
  }
  if (object instanceof Date) return Number.isNaN(object.getTime()) ? null : Time.fromMilliseconds(+object, zone);
  if (!(object instanceof Map) && !isPlainObject(object)) return adopt?.(object) ?? new Map();
  const hash: Hash = new Map();
  seen.set(object, hash);
  if (object instanceof Map) {
    for (const [key, item] of object)
      hash.set(fromJavaScript(key, zone, seen), fromJavaScript(item, zone, seen, adopt));
  } else {
    const fields = object as Record<string, unknown>;
    for (const key of Object.keys(fields)) hash.set(key, fromJavaScript(fields[key], zone, seen, adopt));
  }
  return hash;
}

/** `toLiquid` makes a new object each time, so models that refer to each other are known by the model. */
function convertStated(model: object, seen: Map<object, Value>, convert: () => Value): Value {
  const hash: Hash = new Map();
  seen.set(model, hash);
  const value = convert();
  if (!(value instanceof Map)) {
    seen.set(model, value);
    return value;
  }
  for (const [key, item] of value) hash.set(key, item);
  return hash;
}

/** Functions become nil, and an instance of a class shows none of its fields. */
export function fromJavaScript(input: unknown, zone: Zone, seen?: Map<object, Value>, adopt?: Adopt): Value {
  switch (typeof input) {
    case 'string':
    case 'boolean':
      return input;
    case 'number':
      return Number.isSafeInteger(input) ? input : float(input);
    case 'bigint':
      return integer(input);
    case 'object':
      return input === null ? null : convertObject(input, zone, seen ?? new Map(), adopt);
    default:
      return null;
  }
}

/** A read-only object that reads each field when it is asked for. */
function lazyView(drop: Drop, zone: Zone): object {
  const read = (key: string | symbol): unknown => {
    const value = typeof key === 'string' ? drop.get(key) : undefined;
    return value === undefined ? undefined : toJavaScript(value, zone);
  };
  return new Proxy(
    {},
    {
      get: (_, key) => (key === Symbol.toPrimitive ? () => drop.toString() : read(key)),
      has: (_, key) => read(key) !== undefined,
      ownKeys: () => drop.keys(),
      getOwnPropertyDescriptor: (_, key) => {
        if (typeof key !== 'string' || !drop.keys().includes(key)) return undefined;
        return { enumerable: true, configurable: true, get: () => read(key) };
      },
      set: () => false,
    },
  );
}

function toObject(value: Time | CalendarDate | Range | Drop | Value[] | Hash, zone: Zone): object {
  if (value instanceof Drop) return lazyView(value, zone);
  if (value instanceof Time) return new Date(value.milliseconds);
  if (value instanceof CalendarDate) return new Date(value.midnight(zone).milliseconds);
  if (value instanceof Range) return Object.freeze(value.slice());
  if (Array.isArray(value)) return Object.freeze(value.map((item) => toJavaScript(item, zone)));
  return Object.freeze(Object.fromEntries([...value].map(([key, item]) => [toText(key), toJavaScript(item, zone)])));
}

/** Hashes and lists come out frozen, since a change to them would reach nothing. */
export function toJavaScript(value: Value, zone: Zone = Zone.utc): unknown {
  if (value === null || typeof value !== 'object') return value;
  if (value instanceof WholeFloat) return value.value;
  const known = handedOut.get(value);
  if (known) return known;
  const object = toObject(value, zone);
  standFor(object, value);
  // A subclass of Map may want to know each time that it is read.
  if (!(value instanceof Map) || value.constructor === Map) handedOut.set(value, object);
  return object;
}
