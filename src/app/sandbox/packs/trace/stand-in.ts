import { AsyncSource } from '../../../../engine/async/source.ts';
import { SOURCE } from '../../../../engine/core/adapters.ts';
import { type Plan, Source } from '../../../../engine/core/source.ts';
import {
  AsyncEnumerable,
  Enumerable,
  OrderedAsyncEnumerable,
  OrderedEnumerable,
} from '../../../../engine/index.ts';
import type { Sequence } from './query.ts';

type SortedPlan = Extract<Plan, { kind: 'sorted' }>;

/** The dump, among others, may ask a sort for a part of its result and never open it. */
function standInSource({ traits, count, plan }: Source, choose: () => Source): Source {
  const open: Source['open'] = () => choose().open();
  if (plan?.kind !== 'sorted') return new Source(open, traits, count);
  const chosen = (): SortedPlan => choose().plan as SortedPlan;
  return new Source(open, traits, count, {
    kind: 'sorted',
    slice: (start, end) => standInSource(plan.slice(start, end), () => chosen().slice(start, end)),
    toArray: () => chosen().toArray(),
    last: () => chosen().last(),
  });
}

/** A sequence of the same class and traits as `plain`, which reads from `choose()` each time. */
export function standIn(plain: Sequence, choose: () => Sequence): Sequence {
  if (plain instanceof AsyncEnumerable) {
    const open: AsyncSource['open'] = signal => (choose() as typeof plain)[SOURCE].open(signal);
    const Type = plain instanceof OrderedAsyncEnumerable ? OrderedAsyncEnumerable : AsyncEnumerable;
    return new Type(new AsyncSource(open, plain[SOURCE].traits));
  }
  const Type = plain instanceof OrderedEnumerable ? OrderedEnumerable : Enumerable;
  return new Type(standInSource(plain[SOURCE], () => (choose() as typeof plain)[SOURCE]));
}
