import { isKnownInfinite } from '../../engine/host.ts';
import { Dictionary, from, Grouping } from '../../engine/index.ts';
import type { CollectionEnd, CollectionNode, Cut, Item } from './nodes.ts';
import { describePair } from './objects.ts';
import { ShapeTable } from './shapes.ts';
import { typeName } from './type-name.ts';
import { childPosition, type TreePosition, type CaptureContext } from './context.ts';

/** Describes `source` by what `elements` yields. The two differ when `source` must not be used up. */
export function describeCollection(
  source: object,
  elements: Iterable<unknown>,
  position: TreePosition,
  context: CaptureContext,
): CollectionNode {
  const key =
    source instanceof Grouping
      ? context.describe(source.key, { ...childPosition(source, position), isElement: true })
      : undefined;
  const table = new ShapeTable();
  const items: Item[] = [];
  const end = readItems(source, elements, position, context, (element, at) => {
    items.push(
      table.pack(
        source instanceof Map || source instanceof Dictionary
          ? describePair(element as unknown[], at, context)
          : context.describe(element, at),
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
  position: TreePosition,
  context: CaptureContext,
  add: (element: unknown, position: TreePosition) => void,
): CollectionEnd | undefined {
  const elementPosition = positionOfElements(source, position);
  try {
    const total = knownTotal(source);
    const cutAtOnce = total === 0 ? undefined : findCut(0, position, context);
    if (cutAtOnce) return cutEnd(cutAtOnce, total);

    let count = 0;
    for (const element of isStored(source) ? elements : timed(elements, context)) {
      // Without a total, only one element too many tells a cut sequence from one that just fits.
      const cut = findCut(count, position, context);
      if (cut) return cutEnd(cut, total);
      add(element, elementPosition);
      if (++count === context.limits.rows && isMoreThan(total, count)) return cutEnd('rows', total);
    }
    return undefined;
  } catch (error) {
    if (!position.parent) context.failure = { error };
    return failedEnd(error, elementPosition, context);
  }
}

export function positionOfElements(source: object, position: TreePosition): TreePosition {
  return { ...childPosition(source, position), isElement: true };
}

/** The limit, if any, that forbids a collection of `count` items to take another. */
export function findCut(
  count: number,
  position: TreePosition,
  context: CaptureContext,
): Cut | undefined {
  if (position.depth >= context.limits.depth) return 'depth';
  if (count >= context.limits.rows) return 'rows';
  return context.budget.allowsChild(position.depth) ? undefined : 'size';
}

type Total = number | 'infinite' | undefined;

export function cutEnd(cut: Cut, total?: Total): CollectionEnd {
  return total === undefined ? { kind: 'cut', cut } : { kind: 'cut', cut, total };
}

export function failedEnd(
  error: unknown,
  position: TreePosition,
  context: CaptureContext,
): CollectionEnd {
  return { kind: 'failed', error: context.describe(error, { ...position, isElement: false }) };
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

function timed(elements: Iterable<unknown>, { stopwatch }: CaptureContext): Iterable<unknown> {
  const iterator = stopwatch.time(() => elements[Symbol.iterator]());
  const pull = (): IteratorResult<unknown> => iterator.next();
  return {
    [Symbol.iterator]: () => ({
      next: () => stopwatch.time(pull),
      return: () => iterator.return?.() ?? { done: true, value: undefined },
    }),
  };
}
