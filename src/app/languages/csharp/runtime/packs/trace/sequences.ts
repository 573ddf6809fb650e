// The trace puts sequences of its own in the place of the program's. These make them look alike.
import { sourceKey } from '../../../../../../engine/host.ts';
import { Enumerable } from '../../../../../../engine/index.ts';
import type { Tracer } from '../../../../../sandbox/packs/trace/tracer.ts';
import { iEnumerable } from '../../core/interfaces.ts';
import type { Instance } from '../../core/runtime-type.ts';
import { elementTypeOf, typedSequence } from '../../core/sequences.ts';
import type { Value } from '../../core/type-spec.ts';
import type { Query } from '../../library/linq/arguments.ts';
import { fallibleSorts, isOrdered } from '../../library/linq/ordering.ts';
import { runtimeTypeOf } from '../../library/linq/query-types.ts';

/** `probed` with the element type of `original`, and as a sort if that is one. */
export function standIn(probed: Query, original: Value): Query {
  const Class = isOrdered(original as Query) ? (original as Query).constructor : Enumerable;
  const sequence: Query = Reflect.construct(Enumerable, [probed[sourceKey]], Class);
  if (fallibleSorts.has(original as object)) fallibleSorts.add(sequence);
  return typedSequence(iEnumerable.of(elementTypeOf(original as Instance)), sequence);
}

/** Gives a traced query all that the program could tell from the untraced one. */
export function likeUntraced(tracer: Tracer, traced: Query): Query {
  const plain = tracer.plainOf(traced) as Query;
  if (plain === traced) return plain;
  if (fallibleSorts.has(plain)) fallibleSorts.add(traced);
  if (isOrdered(plain)) {
    // Only the untraced sort holds the keys that a further one is added to.
    const { thenBy, thenByDescending } = plain;
    Object.assign(traced, {
      thenBy: thenBy.bind(plain),
      thenByDescending: thenByDescending.bind(plain),
    });
  }
  return typedSequence(runtimeTypeOf(plain), traced);
}
