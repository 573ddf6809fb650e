import { isKnownInfinite } from '../../engine/host.ts';
import { Dictionary, from, Grouping } from '../../engine/index.ts';
import type { CollectionEnd, CollectionNode, Cut, Item } from './nodes.ts';
import { describePair, usualPairKeys } from './objects.ts';
import { ShapeTable } from './shapes.ts';
import { typeName } from './type-name.ts';
import { childPosition, type TreePosition, type CaptureContext } from './context.ts';

export type TypeNames = Pick<CollectionNode, 'type' | 'namesElementType'>;

type Total = number | 'infinite' | undefined;

/** What the capture needs to know of a collection, whichever language it is from. */
interface Sequence {
  /** The collection itself, by which a cycle is found. */
  readonly source: object;
  readonly names: TypeNames;
  readonly elements: Iterable<unknown>;
  /** Present only for a grouping, whose key may be undefined. */
  readonly key?: unknown;
  /** Present only for a dictionary: the names of an entry's two parts. */
  readonly pairKeys?: readonly string[];
  /** Whether reading it runs a query, which is timed. */
  readonly isLazy: boolean;
  total(): Total;
}

/** Describes `source` by what `elements` yields. The two differ when `source` must not be used up. */
export function describeCollection(
  source: object,
  elements: Iterable<unknown>,
  position: TreePosition,
  context: CaptureContext,
): CollectionNode {
  const sequence: Sequence = {
    source,
    names: { type: typeName(source, 'Iterable') },
    elements,
    ...(source instanceof Grouping && { key: source.key }),
    ...((source instanceof Map || source instanceof Dictionary) && { pairKeys: usualPairKeys }),
    isLazy: !isStored(source),
    total: () => knownTotal(source),
  };
  return describeSequence(sequence, position, context);
}

export function describeSequence(
  sequence: Sequence,
  position: TreePosition,
  context: CaptureContext,
): CollectionNode {
  const elementPosition = positionOfElements(sequence.source, position);
  const key = 'key' in sequence ? context.describe(sequence.key, elementPosition) : undefined;
  const table = new ShapeTable();
  const items: Item[] = [];
  const end = readItems(sequence, position, context, element => {
    const node = sequence.pairKeys
      ? describePair(element as unknown[], elementPosition, context, sequence.pairKeys)
      : context.describe(element, elementPosition);
    items.push(table.pack(node));
  });
  return {
    kind: 'collection',
    ...sequence.names,
    ...(key !== undefined && { key }),
    items,
    ...(table.shapes.length > 0 && { shapes: table.shapes }),
    ...(end && { end }),
  };
}

/** Each element is described before the next is pulled, as a generator may reuse one object. */
function readItems(
  sequence: Sequence,
  position: TreePosition,
  context: CaptureContext,
  add: (element: unknown) => void,
): CollectionEnd | undefined {
  const { source, elements, isLazy } = sequence;
  try {
    const total = sequence.total();
    const cutAtOnce = total === 0 ? undefined : findCut(0, position, context);
    if (cutAtOnce) return cutEnd(cutAtOnce, total);

    let count = 0;
    for (const element of isLazy ? timed(elements, context) : elements) {
      // Without a total, only one element too many tells a cut sequence from one that just fits.
      const cut = findCut(count, position, context);
      if (cut) return cutEnd(cut, total);
      add(element);
      if (++count === context.limits.rows && isMoreThan(total, count)) return cutEnd('rows', total);
    }
    return undefined;
  } catch (error) {
    if (!position.parent) context.failure = { error };
    return failedEnd(error, positionOfElements(source, position), context);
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
