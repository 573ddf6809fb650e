import { type Cursor, Source } from '../../../../../../engine/host.ts';
import { Enumerable, from } from '../../../../../../engine/index.ts';
import { emptyArrayOf } from '../../core/arrays.ts';
import { argumentOutOfRange } from '../../core/failures.ts';
import type { RuntimeType } from '../../core/runtime-type.ts';
import { type Sequence, typedSequence } from '../../core/sequences.ts';
import type { Value } from '../../core/type-spec.ts';
import { callStaticOf } from '../../core/user-types.ts';
import { doubleType, integerTypes, intType } from '../numbers/types.ts';
import type { Query } from './arguments.ts';
import { defineQuery, firstArgument } from './query-types.ts';
import { iList } from '../../core/interfaces.ts';

export const rangeQuery = defineQuery('RangeIterator`1', firstArgument, iList);
const repeatQuery = defineQuery('RepeatIterator`1', firstArgument, iList);
const sequenceQuery = defineQuery('<<Sequence>g__IncrementingIterator|268_1>d`1');
const infiniteQuery = defineQuery('<<InfiniteSequence>g__Iterator|116_0>d`1');

const maxInt = 2 ** 31 - 1;

function steps(type: RuntimeType, start: Value, step: Value): Query {
  const open = (): Cursor => {
    let current: Value;
    const next = (): Value =>
      (current = current === undefined ? start : callStaticOf(type, 'op_Addition', current, step));
    return { next, close: () => {} };
  };
  return from(new Source(open, { isInfinite: true, isOneShot: false }));
}

/** For the types whose arithmetic the engine does not have. */
function stepsUpTo(type: RuntimeType, start: Value, end: Value, step: Value): Query {
  const values = steps(type, start, step);
  for (const [name, value] of Object.entries({ start, endInclusive: end, step })) {
    if (Number.isNaN(value)) throw argumentOutOfRange(name);
  }
  const direction = Math.sign(type.compare(step, type.defaultValue()));
  if (direction === 0 && !type.equals(start, end)) throw argumentOutOfRange('step');
  const isBeyond = (a: Value, b: Value): boolean => direction * type.compare(a, b) > 0;
  if (isBeyond(start, end)) throw argumentOutOfRange('endInclusive');
  return from(() => {
    let previous: Value;
    return values.takeWhile((value, index) => {
      const hasAdvanced = index === 0 || isBeyond(value, previous);
      previous = value;
      return hasAdvanced && !isBeyond(value, end);
    });
  });
}

export const generation = {
  Empty: emptyArrayOf,

  Range(start: number, count: number): Sequence {
    if (start + count - 1 > maxInt) throw argumentOutOfRange('count');
    if (count === 0) return emptyArrayOf(intType);
    return typedSequence(rangeQuery.of(intType), Enumerable.range(start, count));
  },

  Repeat: (element: RuntimeType, item: Value, count: number): Sequence =>
    count === 0
      ? emptyArrayOf(element)
      : typedSequence(repeatQuery.of(element), Enumerable.repeat(item, count)),

  Sequence(type: RuntimeType, start: number, endInclusive: number, step: number): Query {
    const isNative = type === doubleType || integerTypes.includes(type);
    const query = isNative
      ? Enumerable.sequence(start, endInclusive, step)
      : stepsUpTo(type, start, endInclusive, step);
    return typedSequence(sequenceQuery.of(type), query);
  },

  InfiniteSequence: (type: RuntimeType, start: Value, step: Value): Query =>
    typedSequence(infiniteQuery.of(type), steps(type, start, step)),
};
