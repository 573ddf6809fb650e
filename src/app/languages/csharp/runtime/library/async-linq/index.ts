import { checkNotNull } from '../../core/failures.ts';
import { defineType } from '../../core/runtime-type.ts';
import type { Sequence } from '../../core/sequences.ts';
import type { Value } from '../../core/type-spec.ts';
import { generation } from '../linq/generation.ts';
import { intType } from '../numbers/types.ts';
import { type AsyncSequence, asyncIteratorMethod } from '../tasks/async-sequences.ts';
import { buffering } from './buffering.ts';
import { conversions } from './conversions.ts';
import { immediate } from './immediate.ts';
import { joins } from './joins.ts';
import { type Type, yieldAll } from './reading.ts';
import { sets } from './sets.ts';
import { streaming } from './streaming.ts';

function toAsync(type: Type, source: Sequence | null): AsyncSequence {
  checkNotNull(source, 'source');
  return asyncIteratorMethod(type, () => yieldAll(source));
}

defineType({
  name: 'System.Linq.AsyncEnumerable',
  kind: 'class',
  statics: {
    ...streaming,
    ...sets,
    ...buffering,
    ...joins,
    ...immediate,
    ...conversions,
    ToAsyncEnumerable: toAsync,
    Empty: (type: Type) => toAsync(type, []),
    Range: (start: number, count: number) => toAsync(intType, generation.Range(start, count)),
    Repeat: (type: Type, element: Value, count: number) =>
      toAsync(type, generation.Repeat(type, element, count)),
    Sequence: (type: Type, start: number, endInclusive: number, step: number) =>
      toAsync(type, generation.Sequence(type, start, endInclusive, step)),
    InfiniteSequence: (type: Type, start: Value, step: Value) =>
      toAsync(type, generation.InfiniteSequence(type, start, step)),
  },
});
