import { invalidOperation, isKnownInfinite, isOneShot } from '../../../../engine/host.ts';
import { AsyncEnumerable, Enumerable, from } from '../../../../engine/index.ts';
import { bufferLimit } from '../../../sandbox/worker/environment.ts';

/** For a spread, `Array.from`, `new Set` and `new Map`, which keep all that they read. */
export function bounded(source: unknown): unknown {
  // Array.from would take it for an empty list.
  if (source instanceof AsyncEnumerable) {
    throw invalidOperation(
      'The elements of an async or parallel query must be awaited.',
      'Write await query.toArrayAsync(), or read it with for await.',
    );
  }
  const isLazy =
    source instanceof Enumerable || (isOneShot(source) && Symbol.iterator in Object(source));
  if (!isLazy) return source;
  const sequence = from(source as Iterable<unknown>);
  // The engine refuses this at once, with its own advice.
  if (isKnownInfinite(sequence)) return sequence.toArray();

  return sequence.select((element, index) => {
    if (index < bufferLimit) return element;
    throw new RangeError(
      'This collects more than 10,000,000 elements, the limit of the playground. Use take or takeWhile to end the sequence, or for…of to read it one element at a time.',
    );
  });
}
