import { checkBuffer } from './buffer-limit.ts';
import { invalidOperation } from './failures.ts';
import { ArraySource } from './array-source.ts';
import { scan } from './scan-loop.ts';
import { endOfSequence, type Consumer, type Sink, type Source } from './source.ts';
import { infiniteTrait, type Traits } from './traits.ts';

/**
 * Turns a sequence into one value. A fold names the user's callbacks but leaves calling them to
 * whoever runs it, so the same fold serves sync sequences and async ones, which await them.
 */
export interface Fold<R = unknown> extends Consumer {
  /** Whether it makes sense on an infinite sequence. */
  readonly streams?: boolean;
  readonly result: () => R;
}

export function checkFinite(traits: Traits): void {
  if (traits & infiniteTrait) {
    throw invalidOperation(
      'The sequence is infinite, so this operation would never end.',
      'End the sequence first, with take or takeWhile.',
    );
  }
}

export function run<R>(source: Source, fold: Fold<R>): R {
  if (!fold.streams) checkFinite(source.traits);
  pushTo(source, fold);
  return fold.result();
}

export function sinkOf({ predicate, selector, elementSelector, add }: Consumer): Sink {
  if (!predicate && !selector && !elementSelector) return add;
  return item =>
    (!predicate || predicate(item)) &&
    add(selector ? selector(item) : item, elementSelector ? elementSelector(item) : item);
}

/** Hands a source's elements to `consumer`, until either has had enough. */
export function pushTo(source: Source, consumer: Consumer): void {
  if (source instanceof ArraySource)
    return scan(source.items, consumer, source.where, source.select);
  if (source.plan?.kind === 'push') return source.plan.pushTo(consumer);
  const sink = sinkOf(consumer);
  const cursor = source.open();
  try {
    for (let item = cursor.next(); item !== endOfSequence; item = cursor.next()) {
      if (sink(item, item) === true) return;
    }
  } finally {
    cursor.close();
  }
}

/** Small enough to be an ordinary object to the collector, which is cheap to allocate. */
const blockSize = 8192;

/** Gathers in blocks and joins them once: an array that grows large is copied again and again. */
export function collect(): Fold<unknown[]> {
  const full: unknown[][] = [];
  let block: unknown[] = [];
  let size = 0;
  let count = 0;
  return {
    add(item) {
      checkBuffer(++count);
      if (size === blockSize) {
        full.push(block);
        block = new Array<unknown>(blockSize);
        size = 0;
      }
      block[size++] = item;
    },
    result: () =>
      full.length === 0 ? block : ([] as unknown[]).concat(...full, block.slice(0, size)),
  };
}

export function toArray(source: Source): unknown[] {
  return source.plan?.kind === 'sorted' ? source.plan.toArray() : run(source, collect());
}
