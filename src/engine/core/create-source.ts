import { ArraySource } from './array-source.ts';
import { type Cursor, iteratorCursor } from './cursor.ts';
import { type Count, Source } from './source.ts';
import { noTraits, type Traits } from './traits.ts';

export const empty: Source = new ArraySource([]);

/** A source that reads a new iterator on each pass. Simpler to write than a cursor, but slower. */
export function generate<T>(iterate: () => Iterator<T>, traits: Traits): Source<T> {
  return new Source(() => iteratorCursor(iterate()), traits);
}

/** A source that calls `build` at the start of each pass, so that each pass has its own state. */
export function defer(build: () => Source, traits: Traits, count?: Count): Source {
  return new Source(() => build().open(), traits, count);
}

/** A source whose count is exact. */
export function counted<T>(open: () => Cursor<T>, count: Count): Source<T> {
  return new Source(open, noTraits, count, { kind: 'counted' });
}

export function fromCollection<T>(iterate: () => Iterator<T>, count: Count): Source<T> {
  return counted(() => iteratorCursor(iterate()), count);
}
