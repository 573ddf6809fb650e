import { isKnownInfinite } from '../../engine/host.ts';
import { cutEnd, failedEnd, findCut, positionOfElements, type TypeNames } from './collections.ts';
import type { CollectionEnd, CollectionNode, PromiseNode } from './nodes.ts';
import { ShapeTable } from './shapes.ts';
import { typeName } from './type-name.ts';
import {
  childPosition,
  type NodeEditor,
  type TreePosition,
  type CaptureContext,
} from './context.ts';

export function describePromise(
  promise: Promise<unknown>,
  position: TreePosition,
  context: CaptureContext,
): PromiseNode {
  const node: PromiseNode = { kind: 'promise', state: 'pending' };
  context.placeholders.set(node, editor => {
    const settle = (state: PromiseNode['state'], value: unknown): void => {
      editor.set(
        'value',
        context.describe(value, childPosition(promise, position, position.depth)),
      );
      editor.set('state', state);
    };
    return promise.then(
      value => settle('fulfilled', value),
      (reason: unknown) => settle('rejected', reason),
    );
  });
  return node;
}

/** Like `describeCollection`, but async: an empty table that fills as elements arrive. */
export function describeStream(
  source: object,
  elements: AsyncIterable<unknown>,
  position: TreePosition,
  context: CaptureContext,
  names: TypeNames = { type: typeName(source, 'AsyncIterable') },
): CollectionNode {
  const empty = { kind: 'collection', ...names, items: [], shapes: [] } as const;
  const cut = findCut(0, position, context);
  if (cut) return { ...empty, end: cutEnd(cut) };

  const node: CollectionNode = { ...empty, end: { kind: 'loading' } };
  context.placeholders.set(node, async editor => {
    const elementPosition = positionOfElements(source, position);
    const end = await appendItems(elements, position, elementPosition, context, editor).catch(
      (error: unknown) => failedEnd(error, elementPosition, context),
    );
    editor.set('end', end);
  });
  return node;
}

async function appendItems(
  elements: AsyncIterable<unknown>,
  position: TreePosition,
  elementPosition: TreePosition,
  context: CaptureContext,
  editor: NodeEditor,
): Promise<CollectionEnd | undefined> {
  const table = new ShapeTable();
  const iterator = elements[Symbol.asyncIterator]();
  for (let count = 0; ; count++) {
    const step = await context.stopwatch.timeAsync(() => iterator.next());
    if (step.done) return undefined;
    const cut = findCut(count, position, context);
    if (cut) {
      await iterator.return?.();
      return cutEnd(cut, isKnownInfinite(elements) ? 'infinite' : undefined);
    }
    const known = table.shapes.length;
    const item = table.pack(context.describe(step.value, elementPosition));
    if (table.shapes.length > known) editor.append('shapes', known, table.shapes[known]);
    editor.append('items', count, item);
  }
}
