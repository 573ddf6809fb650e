import { isKnownInfinite } from '../../engine/host.ts';
import { cutEnd, failedEnd, findCut, placeOfElements } from './collections.ts';
import type { CollectionEnd, CollectionNode, PromiseNode } from './nodes.ts';
import { ShapeTable } from './shapes.ts';
import { typeName } from './type-name.ts';
import { inside, type NodeEditor, type Place, type Walk } from './walk.ts';

export function describePromise(promise: Promise<unknown>, place: Place, walk: Walk): PromiseNode {
  const node: PromiseNode = { kind: 'promise', state: 'pending' };
  walk.unfinished.set(node, editor => {
    const settle = (state: PromiseNode['state'], value: unknown): void => {
      editor.set('value', walk.describe(value, inside(promise, place, place.depth)));
      editor.set('state', state);
    };
    return promise.then(
      value => settle('fulfilled', value),
      (reason: unknown) => settle('rejected', reason),
    );
  });
  return node;
}

/** The async twin of `describeCollection`: an empty table that fills as elements arrive. */
export function describeStream(
  source: object,
  elements: AsyncIterable<unknown>,
  place: Place,
  walk: Walk,
): CollectionNode {
  const type = typeName(source, 'AsyncIterable');
  const empty = { kind: 'collection', type, items: [], shapes: [] } as const;
  const cut = findCut(0, place, walk);
  if (cut) return { ...empty, end: cutEnd(cut) };

  const node: CollectionNode = { ...empty, end: { kind: 'filling' } };
  walk.unfinished.set(node, async editor => {
    const elementPlace = placeOfElements(source, place);
    const end = await appendItems(elements, place, elementPlace, walk, editor).catch(
      (error: unknown) => failedEnd(error, elementPlace, walk),
    );
    editor.set('end', end);
  });
  return node;
}

async function appendItems(
  elements: AsyncIterable<unknown>,
  place: Place,
  elementPlace: Place,
  walk: Walk,
  editor: NodeEditor,
): Promise<CollectionEnd | undefined> {
  const table = new ShapeTable();
  const iterator = elements[Symbol.asyncIterator]();
  for (let count = 0; ; count++) {
    const step = await walk.stopwatch.timeAsync(() => iterator.next());
    if (step.done) return undefined;
    const cut = findCut(count, place, walk);
    if (cut) {
      await iterator.return?.();
      return cutEnd(cut, isKnownInfinite(elements) ? 'infinite' : undefined);
    }
    const known = table.shapes.length;
    const item = table.pack(walk.describe(step.value, elementPlace));
    if (table.shapes.length > known) editor.append('shapes', known, table.shapes[known]);
    editor.append('items', count, item);
  }
}
