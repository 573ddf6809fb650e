import { AsyncSource, type Count, type Plan, Source, sourceKey } from '../../../../engine/host.ts';
import { AsyncEnumerable, Enumerable } from '../../../../engine/index.ts';
import type { Sequence } from './query.ts';

type SortedPlan = Extract<Plan, { kind: 'sorted' }>;

/** An untraced call may ask a sort for a part of its result, and never open the sort itself. */
function standInSource(plain: Source, choose: () => Source): Source {
  const { traits, plan } = plain;
  const count: Count = () => plain.count();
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

/**
 * A sequence of the same class and traits as `plain`, which reads from `choose()` each time. Only the
 * base class's constructor runs: that of an ordered one would sort again.
 */
export function standIn(plain: Sequence, choose: () => Sequence): Sequence {
  if (plain instanceof AsyncEnumerable) {
    const open: AsyncSource['open'] = signal => (choose() as typeof plain)[sourceKey].open(signal);
    const source = new AsyncSource(open, plain[sourceKey].traits);
    return Reflect.construct(AsyncEnumerable, [source], plain.constructor);
  }
  const source = standInSource(plain[sourceKey], () => (choose() as typeof plain)[sourceKey]);
  return Reflect.construct(Enumerable, [source], plain.constructor);
}
