import { arrayOf, isKnownInfinite, type Source, sourceKey } from '../../../../engine/host.ts';
import { Enumerable } from '../../../../engine/index.ts';
import { firstOf, withoutProxy } from './inspect.ts';
import type { Sequence } from './query.ts';
import type { Recording } from './recording.ts';
import type { Stage } from './report.ts';

const mostShown = 30;

/** Sources that the engine computes, so that reading them runs no code of the user's. */
const computed = new WeakSet<Source>();

export function watchGenerators(): void {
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
export function stockOf(sequence: Sequence, recording: Recording): Pick<Stage, 'size' | 'stock'> {
  const size = isKnownInfinite(sequence) ? 'infinite' : undefined;
  if (!(sequence instanceof Enumerable)) return { size };
  const source = sequence[sourceKey];
  const previews = (items: unknown[]): Stage['stock'] => items.map(item => recording.preview(item));

  const items = arrayOf(source);
  if (items)
    return { size: withoutProxy(items).length, stock: previews(firstOf(items, mostShown)) };
  return {
    size: source.plan?.kind === 'counted' ? source.count() : size,
    stock: computed.has(source) ? previews(sequence.take(mostShown).toArray()) : undefined,
  };
}
