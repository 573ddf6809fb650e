export const sourceFailure = new Error('The source failed.');

/** A sequence that records how it is read, and can be made to fail at a position. */
export class Spy<T> implements Iterable<T> {
  opened = 0;
  pulled = 0;
  /** Passes that reached their natural end. */
  finished = 0;
  returned = 0;
  /** Calls on a pass that was already over. */
  misuses = 0;
  readonly items: T[];
  readonly failAt: number;

  constructor(items: T[], failAt = -1) {
    this.items = items;
    this.failAt = failAt;
  }

  get leftOpen() {
    return this.opened - this.finished - this.returned;
  }

  [Symbol.iterator](): Iterator<T> {
    this.opened++;
    let index = 0;
    let isOver = false;
    const end = (how: 'finished' | 'returned') => {
      this[isOver ? 'misuses' : how]++;
      isOver = true;
      return { done: true, value: undefined } as const;
    };
    return {
      next: () => {
        if (index === this.failAt) throw sourceFailure;
        if (isOver || index === this.items.length) return end('finished');
        this.pulled++;
        return { done: false, value: this.items[index++] };
      },
      return: () => end('returned'),
    };
  }
}
