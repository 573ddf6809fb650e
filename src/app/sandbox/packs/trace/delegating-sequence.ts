import { AsyncSource, type Count, Source, sourceKey } from '../../../../engine/host.ts';
import { AsyncEnumerable, Enumerable } from '../../../../engine/index.ts';
import type { SortedPlan } from './probes.ts';
import type { Sequence } from './query.ts';

/** A sort's plan is delegated too: an untraced call such as `first` uses it, and never opens the sort. */
function delegatingSource(plain: Source, choose: () => Source): Source {
  const { traits, plan } = plain;
  const count: Count = () => plain.count();
  const open: Source['open'] = () => choose().open();
  if (plan?.kind !== 'sorted') return new Source(open, traits, count);
  const chosen = (): SortedPlan => choose().plan as SortedPlan;
  return new Source(open, traits, count, {
    kind: 'sorted',
    slice: (start, end) =>
      delegatingSource(plan.slice(start, end), () => chosen().slice(start, end)),
    toArray: () => chosen().toArray(),
    last: () => chosen().last(),
  });
}

/**
 * A sequence of the same class and traits as `plain`, which calls `choose` at each enumeration and
 * reads what that returns. Only the base class's constructor runs: an ordered one would sort again.
 */
export function delegatingSequence(plain: Sequence, choose: () => Sequence): Sequence {
  if (plain instanceof AsyncEnumerable) {
    const open: AsyncSource['open'] = signal => (choose() as typeof plain)[sourceKey].open(signal);
    const source = new AsyncSource(open, plain[sourceKey].traits);
    return Reflect.construct(AsyncEnumerable, [source], plain.constructor);
  }
  const source = delegatingSource(plain[sourceKey], () => (choose() as typeof plain)[sourceKey]);
  return Reflect.construct(Enumerable, [source], plain.constructor);
}
