import { AsyncSource } from '../../../../engine/async/source.ts';
import { SOURCE } from '../../../../engine/core/adapters.ts';
import { Source } from '../../../../engine/core/source.ts';
import {
  AsyncEnumerable,
  Enumerable,
  OrderedAsyncEnumerable,
  OrderedEnumerable,
} from '../../../../engine/index.ts';
import type { Sequence } from './query.ts';

/** A sequence of the same class and traits as `plain`, which reads from `choose()` each time. */
export function standIn(plain: Sequence, choose: () => Sequence): Sequence {
  if (plain instanceof AsyncEnumerable) {
    const open: AsyncSource['open'] = signal => (choose() as typeof plain)[SOURCE].open(signal);
    const Type = plain instanceof OrderedAsyncEnumerable ? OrderedAsyncEnumerable : AsyncEnumerable;
    return new Type(new AsyncSource(open, plain[SOURCE].traits));
  }
  const { traits, count, plan } = plain[SOURCE];
  const open: Source['open'] = () => (choose() as typeof plain)[SOURCE].open();
  const Type = plain instanceof OrderedEnumerable ? OrderedEnumerable : Enumerable;
  return new Type(new Source(open, traits, count, plan?.kind === 'sorted' ? plan : undefined));
}
