import { checkBuffer } from '../core/buffer-limit.ts';
import { endOfSequence } from '../core/source.ts';

/** The most recent elements of a sequence, up to a fixed number, in a ring. */
export interface RingBuffer {
  /** Returns the element that had to make room, or `endOfSequence` if none had to. */
  push(item: unknown): unknown;
  toArray(): unknown[];
}

export function ringBuffer(capacity: number): RingBuffer {
  const items: unknown[] = [];
  let oldest = 0;
  return {
    push(item) {
      if (capacity <= 0) return item;
      if (items.length < capacity) {
        checkBuffer(items.push(item));
        return endOfSequence;
      }
      const dropped = items[oldest];
      items[oldest] = item;
      oldest = (oldest + 1) % capacity;
      return dropped;
    },
    toArray: () => [...items.slice(oldest), ...items.slice(0, oldest)],
  };
}
