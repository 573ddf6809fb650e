import { checkBuffer } from './buffer-limit.ts';
import { invalidOperation } from './failures.ts';
import { Scan } from './scan.ts';
import { scan } from './scan-loop.ts';
import { endOfSequence, type Intake, type Sink, type Source } from './source.ts';
import { infiniteTrait, type Traits } from './traits.ts';

/**
 * Turns a sequence into one value. A fold names the user's callbacks but leaves calling them to
 * whoever runs it, so the same fold serves sync sequences and async ones, which await them.
 */
export interface Fold<R = unknown> extends Intake {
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
  feed(source, fold);
  return fold.result();
}

export function sinkOf({ predicate, selector, elementSelector, add }: Intake): Sink {
  if (!predicate && !selector && !elementSelector) return add;
  return item =>
    (!predicate || predicate(item)) &&
    add(selector ? selector(item) : item, elementSelector ? elementSelector(item) : item);
}

/** Hands a source's elements to `intake`, until either has had enough. */
export function feed(source: Source, intake: Intake): void {
  if (source instanceof Scan) return scan(source.items, intake, source.where, source.select);
  if (source.plan?.kind === 'push') return source.plan.feed(intake);
  const sink = sinkOf(intake);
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
