import { ArraySource } from '../core/array-source.ts';
import { defer } from '../core/create-source.ts';
import type { Source } from '../core/source.ts';
import { mayEnd } from '../core/traits.ts';

/** An operator over `source` that computes its whole result with `read` at the start of each pass. */
export function buffered(source: Source, read: () => unknown[]): Source {
  return defer(() => new ArraySource(read()), mayEnd(source.traits));
}
