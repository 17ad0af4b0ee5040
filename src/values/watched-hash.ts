import type { Hash, Value } from './value.js';

/** A hash that reports each read, so that a page which reads one data file or one tag depends on no other. */
export class WatchedHash extends Map<Value, Value> {
  /** `onRead` gets the key, or '' when the hash is read as a whole. */
  constructor(
    entries: Hash,
    private readonly onRead: (key: string) => void,
  ) {
    super(entries);
  }

  override get(key: Value): Value | undefined {
    this.onRead(typeof key === 'string' ? key : '');
    return super.get(key);
  }

  override has(key: Value): boolean {
    return this.get(key) !== undefined;
  }

  override get size(): number {
    this.onRead('');
    return super.size;
  }

  override keys(): MapIterator<Value> {
    this.onRead('');
    return super.keys();
  }

  override values(): MapIterator<Value> {
    this.onRead('');
    return super.values();
  }

  override entries(): MapIterator<[Value, Value]> {
    this.onRead('');
    return super.entries();
  }

  override [Symbol.iterator](): MapIterator<[Value, Value]> {
    return this.entries();
  }
}
