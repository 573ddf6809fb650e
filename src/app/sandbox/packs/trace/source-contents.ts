import { arrayOf, isKnownInfinite, type Source, sourceKey } from '../../../../engine/host.ts';
import { Enumerable } from '../../../../engine/index.ts';
import { firstOf, lengthOf } from './values/properties.ts';
import type { Sequence } from './query.ts';
import type { RecordedValue, Stage } from './report.ts';

const maxShown = 30;

/** Sources that the engine computes, so that reading them runs no code of the user's. */
const computed = new WeakSet<Source>();

export function markComputedSources(): void {
  for (const name of ['range', 'repeat', 'sequence', 'infiniteSequence'] as const) {
    const generate = Enumerable[name] as (...args: unknown[]) => Enumerable<unknown>;
    Reflect.set(Enumerable, name, (...args: unknown[]) => {
      const sequence = generate(...args);
      computed.add(sequence[sourceKey]);
      return sequence;
    });
  }
}

/** What a source holds before it is read, to show the elements that nothing asks for. */
export function contentsOf(
  sequence: Sequence,
  record: (value: unknown) => RecordedValue,
): Pick<Stage, 'size' | 'firstElements'> {
  const size = isKnownInfinite(sequence) ? 'infinite' : undefined;
  if (!(sequence instanceof Enumerable)) return { size };
  const source = sequence[sourceKey];
  const items = arrayOf(source);
  if (items) return { size: lengthOf(items), firstElements: firstOf(items, maxShown).map(record) };
  return {
    size: source.plan?.kind === 'counted' ? source.count() : size,
    firstElements: computed.has(source) ? sequence.take(maxShown).toArray().map(record) : undefined,
  };
}
