// Reads an array in one loop, with no cursor.
// Without it, `orderBy`, `take(10)` takes 1.3× as long.
import type { ArraySource } from '../core/array-source.ts';
import type { Consumer } from '../core/consumer.ts';
import { collectionModified } from '../core/failures.ts';

export function consumeArray(source: ArraySource, consumer: Consumer): void {
  const { items, where, select } = source;
  const { predicate, selector, elementSelector, add } = consumer;
  const { length } = items;
  let kept = 0;
  for (let index = 0; index < length; index++) {
    let item = items[index];
    if (where === undefined || where(item, index)) {
      if (select !== undefined) item = select(item, kept++);
      if (predicate === undefined || predicate(item)) {
        const value = selector === undefined ? item : selector(item);
        const element = elementSelector === undefined ? item : elementSelector(item);
        if (add(value, element) === true) return;
      }
    }
    if (items.length !== length) throw collectionModified();
  }
}
