import { checkBuffer } from './buffer-limit.ts';
import type { Callback } from './checks.ts';
import { collectionModified, invalidOperation } from './failures.ts';
import { END, type Sink, type Source } from './source.ts';
import { INFINITE, type Traits } from './traits.ts';

/**
 * Turns a sequence into one value. A fold names the user's callbacks but leaves calling them to
 * whoever runs it, so the same fold serves sync sequences and async ones, which await them.
 */
export interface Fold<R = unknown> {
  /** Which elements reach `add`. */
  readonly predicate?: Callback;
  /** Makes the first argument of `add`; by default that is the element. */
  readonly selector?: Callback;
  /** Makes the second argument of `add`; by default that is the element. */
  readonly elementSelector?: Callback;
  /** Whether it makes sense on an infinite sequence. */
  readonly streams?: boolean;
  /** Returns true once it needs no more elements. */
  readonly add: Sink;
  readonly result: () => R;
}

export function checkFinite(traits: Traits): void {
  if (traits & INFINITE) {
    throw invalidOperation(
      'The sequence is infinite, so this operation would never end.',
      'End the sequence first, with take or takeWhile.',
    );
  }
}

export function run<R>(source: Source, fold: Fold<R>): R {
  if (!fold.streams) checkFinite(source.traits);
  feed(source, sinkOf(fold));
  return fold.result();
}

function sinkOf({ predicate, selector, elementSelector, add }: Fold): Sink {
  if (!predicate && !selector && !elementSelector) return add;
  return item =>
    (!predicate || predicate(item)) &&
    add(selector ? selector(item) : item, elementSelector ? elementSelector(item) : item);
}

/** Hands a source's elements to a sink, and returns whether the sink ended that early. */
export function feed(source: Source, sink: Sink): boolean {
  const { plan } = source;
  if (plan?.kind === 'scan') return scan(plan.items, sink, plan.predicate, plan.selector);
  if (plan?.kind === 'push') return plan.feed(sink);
  const cursor = source.open();
  try {
    for (let item = cursor.next(); item !== END; item = cursor.next()) {
      if (sink(item, item) === true) return true;
    }
    return false;
  } finally {
    cursor.close();
  }
}

export function scan(
  items: readonly unknown[],
  sink: Sink,
  predicate?: Callback,
  selector?: Callback,
): boolean {
  const { length } = items;
  for (let index = 0, kept = 0; index < length; index++) {
    let item = items[index];
    if (!predicate || predicate(item, index)) {
      if (selector) item = selector(item, kept++);
      if (sink(item, item) === true) return true;
    }
    if (items.length !== length) throw collectionModified();
  }
  return false;
}

/** Small enough to be an ordinary object to the collector, which is cheap to allocate. */
const BLOCK_SIZE = 8192;

/** Gathers in blocks and joins them once: an array that grows large is copied again and again. */
export function collect(): Fold<unknown[]> {
  const full: unknown[][] = [];
  let block: unknown[] = [];
  let size = 0;
  let count = 0;
  return {
    add(item) {
      checkBuffer(++count);
      if (size === BLOCK_SIZE) {
        full.push(block);
        block = new Array<unknown>(BLOCK_SIZE);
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
