import { isKeyValuePair, isOneShot } from '../../engine/host.ts';
import { BenchReport } from './bench-report.ts';
import { describeCollection } from './collections.ts';
import { describeError } from './errors.ts';
import type { ValueNode } from './nodes.ts';
import { describeObject, describePair } from './objects.ts';
import { describePromise, describeStream } from './pending.ts';
import { describeScalar } from './scalars.ts';
import { typeName } from './type-name.ts';
import { isInside, type Place, type Walk } from './walk.ts';

/** Gives the node for a value of its own kind, and undefined for any other. */
export type Describer = (value: object, place: Place, walk: Walk) => ValueNode | undefined;

const describers = new Set<Describer>();

/** Teaches the dump a kind of value whose code is loaded only when a snippet needs it. */
export function addDescriber(describer: Describer): void {
  describers.add(describer);
}

/** Turns any value into a node. It never throws. */
export function describe(value: unknown, place: Place, walk: Walk): ValueNode {
  walk.budget.spend(1);
  try {
    return typeof value === 'object' && value !== null
      ? describeReference(value, place, walk)
      : describeScalar(value, place, walk);
  } catch (error) {
    // A revoked proxy, say. What was thrown may be no safer to look at, so it is only quoted.
    return { kind: 'thrown', error: quote(error) };
  }
}

function describeReference(value: object, place: Place, walk: Walk): ValueNode {
  if (isInside(value, place)) return { kind: 'cycle', type: typeName(value) };
  for (const describer of describers) {
    const node = describer(value, place, walk);
    if (node !== undefined) return node;
  }
  if (isKeyValuePair(value)) return describePair(value, place, walk);
  if (isBoxed(value)) return describeScalar(value.valueOf(), place, walk);

  if (isIterable(value) || isAsyncIterable(value)) {
    if (isOneShot(value)) return { kind: 'unread', type: typeName(value) };
    return isIterable(value)
      ? describeCollection(value, value, place, walk)
      : describeStream(value, value, place, walk);
  }
  if (value instanceof Date) {
    return { kind: 'date', time: Number.isNaN(value.getTime()) ? null : value.getTime() };
  }
  if (value instanceof RegExp) return { kind: 'regexp', text: String(value) };
  if (value instanceof Error) return describeError(value, place, walk);
  if (value instanceof Promise) return describePromise(value, place, walk);
  if (value instanceof BenchReport) {
    return { kind: 'bench', entries: value.entries.map(entry => ({ ...entry })) };
  }
  return describeObject(value, place, walk);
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

function quote(error: unknown): ValueNode {
  try {
    const { name, message } = error as Error;
    return error instanceof Error
      ? { kind: 'error', name: String(name), message: String(message), frames: [] }
      : String(error);
  } catch {
    return 'an unreadable value';
  }
}
