import type { Callback } from './checks.ts';
import { closeNothing, type Cursor, endOfSequence } from './cursor.ts';
import { collectionModified } from './failures.ts';
import { iterate, type Source } from './source.ts';
import { noTraits, type Traits } from './traits.ts';

/** A list that holds an array, and counts the changes to it that keep its length. */
interface ArrayOwner {
  readonly version: number;
}

/** An array, with an optional filter and then an optional projection. */
export class ArraySource implements Source {
  readonly items: readonly unknown[];
  readonly where: Callback | undefined;
  readonly select: Callback | undefined;
  readonly owner: ArrayOwner | undefined;

  constructor(items: readonly unknown[], where?: Callback, select?: Callback, owner?: ArrayOwner) {
    this.items = items;
    this.where = where;
    this.select = select;
    this.owner = owner;
  }

  get traits(): Traits {
    return noTraits;
  }

  get plan(): undefined {
    return undefined;
  }

  count(): number | undefined {
    return this.where ? undefined : this.items.length;
  }

  open(): Cursor {
    const { items, where, select, owner } = this;
    const version = owner?.version;
    const { length } = items;
    let read = 0;
    let kept = 0;
    return {
      next() {
        for (;;) {
          if (items.length !== length || owner?.version !== version) throw collectionModified();
          if (read === length) return endOfSequence;
          const index = read++;
          const item = items[index];
          if (where !== undefined && !where(item, index)) continue;
          return select === undefined ? item : select(item, kept++);
        }
      },
      close: closeNothing,
    };
  }

  [Symbol.iterator](): IterableIterator<unknown> {
    return iterate(this);
  }
}

/** The array behind a source, if the source is that array with no filter and no projection. */
export function arrayOf(source: Source): readonly unknown[] | undefined {
  const isPlainArray = source instanceof ArraySource && !source.where && !source.select;
  return isPlainArray ? source.items : undefined;
}
