// Files are decoded as soon as they are read, so they can all pass through the same memory.
import { closeSync, openSync, readFileSync, readSync } from 'node:fs';

const scratch = Buffer.allocUnsafeSlow(2 ** 18);

/** At most `size` bytes, which are good only until the next call. */
export function readStart(path: string, size: number): Buffer {
  const descriptor = openSync(path, 'r');
  try {
    let length = 0;
    for (let count = 1; count > 0 && length < size; length += count) {
      count = readSync(descriptor, scratch, length, size - length, null);
    }
    return scratch.subarray(0, length);
  } finally {
    closeSync(descriptor);
  }
}

export function readWhole(path: string): Buffer {
  const start = readStart(path, scratch.length);
  return start.length < scratch.length ? start : readFileSync(path);
}
