import { arrayBuilder } from '../fast-paths/array-builder.ts';
import { consumeArray } from '../fast-paths/array-loop.ts';
import { ArraySource } from './array-source.ts';
import { type Consumer, consumeCursor } from './consumer.ts';
import { invalidOperation } from './failures.ts';
import type { Source } from './source.ts';
import type { Traits } from './traits.ts';

/** A consumer that turns a sequence into one value. It has state, so it serves one pass only. */
export interface Fold<R = unknown> extends Consumer {
  /** Whether it may run on an infinite sequence, because it can stop early or acts as it reads. */
  readonly acceptsInfinite?: boolean;
  readonly result: () => R;
}

export function checkFinite(traits: Traits): void {
  if (traits.isInfinite) {
    throw invalidOperation(
      'The sequence is infinite, so this operation would never end.',
      'End the sequence first, with take or takeWhile.',
    );
  }
}

export function consume(source: Source, consumer: Consumer): void {
  if (source instanceof ArraySource) consumeArray(source, consumer);
  else consumeCursor(source.open(), consumer);
}

export function run<R>(source: Source, fold: Fold<R>): R {
  if (!fold.acceptsInfinite) checkFinite(source.traits);
  consume(source, fold);
  return fold.result();
}

/** The fold that puts every element in an array. */
export function collect(): Fold<unknown[]> {
  const { push, toArray } = arrayBuilder();
  return { add: push, result: toArray };
}

export function toArray(source: Source): unknown[] {
  checkFinite(source.traits);
  const { plan } = source;
  if (plan?.kind === 'sorted' || plan?.kind === 'flattened') return plan.toArray();
  return run(source, collect());
}
