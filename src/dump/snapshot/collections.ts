import { isKnownInfinite } from '../../engine/host.ts';
import { Dictionary, from, Grouping } from '../../engine/index.ts';
import type { CollectionEnd, CollectionNode, Cut, Item } from './nodes.ts';
import { describePair } from './objects.ts';
import { ShapeTable } from './shapes.ts';
import { typeName } from './type-name.ts';
import { inside, type Place, type Walk } from './walk.ts';

/** Describes `source` by what `elements` yields. The two differ when `source` must not be used up. */
export function describeCollection(
  source: object,
  elements: Iterable<unknown>,
  place: Place,
  walk: Walk,
): CollectionNode {
  const key =
    source instanceof Grouping
      ? walk.describe(source.key, { ...inside(source, place), isElement: true })
      : undefined;
  const table = new ShapeTable();
  const items: Item[] = [];
  const end = readItems(source, elements, place, walk, (element, at) => {
    items.push(
      table.pack(
        source instanceof Map || source instanceof Dictionary
          ? describePair(element as unknown[], at, walk)
          : walk.describe(element, at),
      ),
    );
  });
  return {
    kind: 'collection',
    type: typeName(source, 'Iterable'),
    ...(key !== undefined && { key }),
    items,
    ...(table.shapes.length > 0 && { shapes: table.shapes }),
    ...(end && { end }),
  };
}

/** Each element is described before the next is pulled, as a generator may reuse one object. */
function readItems(
  source: object,
  elements: Iterable<unknown>,
  place: Place,
  walk: Walk,
  add: (element: unknown, place: Place) => void,
): CollectionEnd | undefined {
  const elementPlace = placeOfElements(source, place);
  try {
    const total = knownTotal(source);
    const cutAtOnce = total === 0 ? undefined : findCut(0, place, walk);
    if (cutAtOnce) return cutEnd(cutAtOnce, total);

    let count = 0;
    for (const element of isStored(source) ? elements : timed(elements, walk)) {
      // Without a total, only one element too many tells a cut sequence from one that just fits.
      const cut = findCut(count, place, walk);
      if (cut) return cutEnd(cut, total);
      add(element, elementPlace);
      if (++count === walk.limits.rows && isMoreThan(total, count)) return cutEnd('rows', total);
    }
    return undefined;
  } catch (error) {
    if (!place.owner) walk.failure = { error };
    return failedEnd(error, elementPlace, walk);
  }
}

export function placeOfElements(source: object, place: Place): Place {
  return { ...inside(source, place), isElement: true };
}

/** The limit, if any, that forbids a collection of `count` items to take another. */
export function findCut(count: number, place: Place, walk: Walk): Cut | undefined {
  if (place.depth >= walk.limits.depth) return 'depth';
  if (count >= walk.limits.rows) return 'rows';
  return walk.budget.admits(place.depth) ? undefined : 'size';
}

type Total = number | 'infinite' | undefined;

export function cutEnd(cut: Cut, total?: Total): CollectionEnd {
  return total === undefined ? { kind: 'cut', cut } : { kind: 'cut', cut, total };
}

export function failedEnd(error: unknown, place: Place, walk: Walk): CollectionEnd {
  return { kind: 'failed', error: walk.describe(error, { ...place, isElement: false }) };
}

function isMoreThan(total: Total, count: number): boolean {
  return total === 'infinite' || (total !== undefined && total > count);
}

function knownTotal(source: object): Total {
  if (Array.isArray(source)) return source.length;
  if (isKnownInfinite(source)) return 'infinite';
  return from(source as Iterable<unknown>).tryGetNonEnumeratedCount();
}

/** Reading a collection that holds its elements runs no query, so it is not timed. */
function isStored(source: object): boolean {
  return (
    Array.isArray(source) ||
    source instanceof Grouping ||
    ArrayBuffer.isView(source) ||
    'size' in source
  );
}

function timed(elements: Iterable<unknown>, { stopwatch }: Walk): Iterable<unknown> {
  const iterator = stopwatch.time(() => elements[Symbol.iterator]());
  const pull = (): IteratorResult<unknown> => iterator.next();
  return {
    [Symbol.iterator]: () => ({
      next: () => stopwatch.time(pull),
      return: () => iterator.return?.() ?? { done: true, value: undefined },
    }),
  };
}
