import { checkBuffer } from '../core/buffer-limit.ts';
import { END } from '../core/source.ts';

/** The most recent elements of a sequence, up to a fixed number, in a ring. */
export class Recent {
  readonly #capacity: number;
  readonly #items: unknown[] = [];
  #oldest = 0;

  constructor(capacity: number) {
    this.#capacity = capacity;
  }

  /** Returns the element that had to make room, or `END` if none had to. */
  push(item: unknown): unknown {
    if (this.#capacity <= 0) return item;
    if (this.#items.length < this.#capacity) {
      checkBuffer(this.#items.push(item));
      return END;
    }
    const dropped = this.#items[this.#oldest];
    this.#items[this.#oldest] = item;
    this.#oldest = (this.#oldest + 1) % this.#capacity;
    return dropped;
  }

  toArray(): unknown[] {
    return [...this.#items.slice(this.#oldest), ...this.#items.slice(0, this.#oldest)];
  }
}
