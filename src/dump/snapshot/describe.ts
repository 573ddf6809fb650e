import { isKeyValuePair, isOneShot } from '../../engine/host.ts';
import { BenchReport } from './bench-report.ts';
import { describeCollection } from './collections.ts';
import { TypedValue } from './description.ts';
import { fromDescription } from './from-description.ts';
import { describeError } from './errors.ts';
import type { ValueNode } from './nodes.ts';
import { describeMatch, describeObject, describePair, isMatch } from './objects.ts';
import { describePromise, describeStream } from './pending.ts';
import { describeScalar } from './scalars.ts';
import { typeName } from './type-name.ts';
import { isAncestor, type TreePosition, type CaptureContext } from './context.ts';

/** Gives the node for a value of its own kind, and undefined for any other. */
export type Describer = (
  value: object,
  position: TreePosition,
  context: CaptureContext,
) => ValueNode | undefined;

const describers = new Set<Describer>();

/** Adds a kind of value whose code is loaded only when a snippet needs it. */
export function addDescriber(describer: Describer): void {
  describers.add(describer);
}

/** Turns any value into a node. It never throws. */
export function describe(
  given: unknown,
  position: TreePosition,
  context: CaptureContext,
): ValueNode {
  context.budget.spend(1);
  try {
    const { value, type } = given instanceof TypedValue ? given : { value: given, type: undefined };
    const description = context.describer?.(value, type as never);
    if (description && description.kind !== 'substitute') {
      return fromDescription(value, description, position, context);
    }
    const shown = description ? description.value : value;
    return typeof shown === 'object' && shown !== null
      ? describeReference(shown, position, context)
      : describeScalar(shown, position, context);
  } catch (error) {
    // A revoked proxy, say. Describing what was thrown could throw again, so only its text is kept.
    return { kind: 'thrown', error: describeSafely(error) };
  }
}

function describeReference(
  value: object,
  position: TreePosition,
  context: CaptureContext,
): ValueNode {
  if (isAncestor(value, position)) return { kind: 'cycle', type: typeName(value) };
  for (const describer of describers) {
    const node = describer(value, position, context);
    if (node !== undefined) return node;
  }
  if (isKeyValuePair(value)) return describePair(value, position, context);
  if (isMatch(value)) return describeMatch(value, position, context);
  if (isBoxed(value)) return describeScalar(value.valueOf(), position, context);

  if (isIterable(value) || isAsyncIterable(value)) {
    if (isOneShot(value)) return { kind: 'unread', type: typeName(value) };
    return isIterable(value)
      ? describeCollection(value, value, position, context)
      : describeStream(value, value, position, context);
  }
  if (value instanceof Date) {
    return { kind: 'date', time: Number.isNaN(value.getTime()) ? null : value.getTime() };
  }
  if (value instanceof RegExp) return { kind: 'regexp', text: String(value) };
  if (value instanceof Error) return describeError(value, position, context);
  if (value instanceof Promise) return describePromise(value, position, context);
  if (value instanceof BenchReport) {
    return { kind: 'bench', entries: value.entries.map(entry => ({ ...entry })) };
  }
  return describeObject(value, position, context);
}

export function isIterable(value: object): value is Iterable<unknown> {
  return typeof Reflect.get(value, Symbol.iterator) === 'function';
}

export function isAsyncIterable(value: object): value is AsyncIterable<unknown> {
  return typeof Reflect.get(value, Symbol.asyncIterator) === 'function';
}

function isBoxed(value: object): boolean {
  return value instanceof String || value instanceof Number || value instanceof Boolean;
}

function describeSafely(error: unknown): ValueNode {
  try {
    const { name, message } = error as Error;
    return error instanceof Error
      ? { kind: 'error', name: String(name), message: String(message), frames: [] }
      : String(error);
  } catch {
    return 'an unreadable value';
  }
}
