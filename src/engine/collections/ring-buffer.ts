import { checkBuffer } from '../core/buffer-limit.ts';

/** The latest elements of a sequence, up to a fixed number. */
export interface RingBuffer {
  /** Adds an element. If the buffer was full, returns the oldest, which it no longer holds. */
  push(item: unknown): { item: unknown } | undefined;
  toArray(): unknown[];
}

export function ringBuffer(capacity: number): RingBuffer {
  const items: unknown[] = [];
  let oldest = 0;
  return {
    push(item) {
      if (capacity <= 0) return { item };
      if (items.length < capacity) {
        items.push(item);
        checkBuffer(items.length);
        return undefined;
      }
      const evicted = { item: items[oldest] };
      items[oldest] = item;
      oldest = (oldest + 1) % capacity;
      return evicted;
    },
    toArray: () => [...items.slice(oldest), ...items.slice(0, oldest)],
  };
}
