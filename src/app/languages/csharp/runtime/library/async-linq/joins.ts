import { checkNotNull } from '../../core/failures.ts';
import { objectType } from '../../core/objects.ts';
import type { Sequence } from '../../core/sequences.ts';
import type { Value } from '../../core/type-spec.ts';
import type { Equality, Func } from '../linq/arguments.ts';
import { conversion } from '../linq/conversion.ts';
import { type AsyncBody, yielded } from '../tasks/async-methods.ts';
import type { AsyncSequence } from '../tasks/async-sequences.ts';
import {
  type Callback,
  callbackOf,
  elementOf,
  forEach,
  gatherKeyed,
  keyOf,
  query,
  type Source,
  type Token,
  type Type,
} from './reading.ts';

/** Gives the results for an outer element and the inner ones that match it. */
type Pairing = (
  combine: Callback,
  token: Token,
  outer: Value,
  matches: Sequence,
  innerType: Type,
) => AsyncBody<void>;

const joining =
  (pair: Pairing) =>
  (
    _: Type,
    innerType: Type,
    key: Type,
    result: Type,
    outer: Source,
    inner: Source,
    ...rest: [Type, Func, Type, Func, Type, Func, Equality]
  ): AsyncSequence => {
    const outerKey = callbackOf(rest[0], rest[1], 'outerKeySelector');
    const innerKey = callbackOf(rest[2], rest[3], 'innerKeySelector');
    const combine = callbackOf(rest[4], rest[5], 'resultSelector');
    const inners = checkNotNull(inner, 'inner');
    function* run(outers: AsyncSequence, token: Token): AsyncBody<void> {
      let lookup: { get_Item(key: Value): Sequence } | undefined;
      yield* forEach(outers, token, function* (element) {
        if (!lookup) {
          const pairs = (yield* gatherKeyed(inners, token, innerKey)).filter(
            ([value]) => value !== null,
          );
          lookup = conversion.ToLookupOfParts(
            objectType,
            key,
            innerType,
            pairs,
            keyOf,
            elementOf,
            rest[6],
          ) as never;
        }
        const value = yield* outerKey(token, element);
        yield* pair(combine, token, element, lookup.get_Item(value), innerType);
      });
    }
    return query(result, outer, run, 'outer');
  };

export const joins = {
  Join: joining(function* (combine, token, outer, matches) {
    for (const inner of matches) yield yielded(yield* combine(token, outer, inner));
  }),

  LeftJoin: joining(function* (combine, token, outer, [...matches], innerType) {
    if (matches.length === 0) matches.push(innerType.defaultValue());
    for (const inner of matches) yield yielded(yield* combine(token, outer, inner));
  }),

  RightJoin(
    outerType: Type,
    innerType: Type,
    key: Type,
    result: Type,
    outer: Source,
    inner: Source,
    ...rest: [Type, Func, Type, Func, Type, Func, Equality]
  ): AsyncSequence {
    checkNotNull(outer, 'outer');
    checkNotNull(inner, 'inner');
    checkNotNull(rest[1], 'outerKeySelector');
    checkNotNull(rest[3], 'innerKeySelector');
    const leftJoinOfSwapped = joining(function* (combine, token, element, [...matches]) {
      if (matches.length === 0) matches.push(outerType.defaultValue());
      for (const match of matches) yield yielded(yield* combine(token, match, element));
    });
    return leftJoinOfSwapped(
      innerType,
      outerType,
      key,
      result,
      inner,
      outer,
      rest[2],
      rest[3],
      rest[0],
      rest[1],
      rest[4],
      rest[5],
      rest[6],
    );
  },

  GroupJoin: joining(function* (combine, token, outer, matches) {
    yield yielded(yield* combine(token, outer, matches));
  }),
};
