import type { Callback } from './checks.ts';
import { collectionModified } from './failures.ts';
import { closeNothing, type Cursor, endOfSequence, iterate, type Source } from './source.ts';

/**
 * An array, perhaps filtered and then projected, which a fold reads in one loop. It has no closures
 * and no base class, because over a few elements making it costs as much as running it.
 */
export class ArraySource implements Source {
  declare readonly items: readonly unknown[];
  declare readonly where: Callback | undefined;
  declare readonly select: Callback | undefined;
  declare readonly plan: undefined;

  constructor(items: readonly unknown[], where?: Callback, select?: Callback) {
    this.items = items;
    this.where = where;
    this.select = select;
  }

  get traits(): 0 {
    return 0;
  }

  count(): number | undefined {
    return this.where ? undefined : this.items.length;
  }

  open(): Cursor {
    const { items, where, select } = this;
    const { length } = items;
    let index = 0;
    let kept = 0;
    return {
      next() {
        for (;;) {
          if (items.length !== length) throw collectionModified();
          if (index === length) return endOfSequence;
          const item = items[index++];
          if (!where || where(item, index - 1)) return select ? select(item, kept++) : item;
        }
      },
      close: closeNothing,
    };
  }

  [Symbol.iterator](): IterableIterator<unknown> {
    return iterate(this);
  }
}

/** The array behind a source that is nothing more than that array. */
export function arrayOf(source: Source): readonly unknown[] | undefined {
  return source instanceof ArraySource && !source.where && !source.select
    ? source.items
    : undefined;
}
