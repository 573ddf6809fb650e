// The operators that give one value. Each reads only as far as .NET's does.
import { arrayOf, arrayType } from '../../core/arrays.ts';
import { withoutNullable } from '../../core/boxing.ts';
import { argumentOutOfRange, checkNotNull } from '../../core/failures.ts';
import { nullableType } from '../../core/nullable.ts';
import { Index } from '../../core/ranges.ts';
import type { Value } from '../../core/type-spec.ts';
import { defaultEqualityComparer } from '../collections/comparers.ts';
import { listType } from '../collections/list.ts';
import type { Equality, Func, Order } from '../linq/arguments.ts';
import { conversion } from '../linq/conversion.ts';
import { elements } from '../linq/elements.ts';
import { numeric } from '../linq/numeric.ts';
import { boolType, doubleType, intType, longType } from '../numbers/types.ts';
import type { AsyncBody } from '../tasks/async-methods.ts';
import type { AsyncSequence } from '../tasks/async-sequences.ts';
import type { ValueTask } from '../tasks/awaitables.ts';
import {
  type Callback,
  callbackOf,
  elementOf,
  forEach,
  gather,
  gathered,
  gatherKeyed,
  keyOf,
  plain,
  type Source,
  start,
  type Token,
  type Type,
} from './reading.ts';
import { where } from './streaming.ts';

/** For an operator that may have a predicate before its token. */
const filtering =
  (
    resultOf: (type: Type) => Type,
    finish: (type: Type, found: Value[], predicate?: Func) => Value,
    limit?: number,
  ) =>
  (type: Type, source: Source, ...rest: [Token] | [Type, Func, Token]): ValueTask => {
    if (rest.length === 1)
      return gathered(resultOf(type), source, rest[0], found => finish(type, found), limit);
    const matches = where(type, source, callbackOf(rest[0], rest[1], 'predicate'));
    // Given a predicate, `Enumerable` words its exceptions for one.
    return gathered(
      resultOf(type),
      matches,
      rest[2],
      found => finish(type, found, () => true),
      limit,
    );
  };

const itself = (type: Type): Type => type;

/** For an operator that is given its default value just before its token. */
const orGiven =
  (pick: (type: Type, found: Value[], predicate?: Func) => Value, limit?: number) =>
  (type: Type, source: Source, ...rest: [Value, Token] | [Type, Func, Value, Token]): ValueTask => {
    const run = filtering(
      itself,
      (_, found, predicate) => (found.length === 0 ? rest.at(-2) : pick(type, found, predicate)),
      limit,
    );
    return rest.length === 2
      ? run(type, source, rest[1])
      : run(type, source, rest[0], rest[1], rest[3]);
  };

function averageTypeOf(type: Type): Type {
  const number = withoutNullable(type);
  if (number !== intType && number !== longType) return type;
  return number === type ? doubleType : nullableType.of(doubleType);
}

const elementAt =
  (hasDefault: boolean) =>
  (type: Type, source: Source, position: number | Index, token: Token): ValueTask =>
    start(type, source, function* (checked) {
      const { Value: distance, IsFromEnd } =
        position instanceof Index ? position : { Value: position, IsFromEnd: false };
      const isNowhere = distance < (IsFromEnd ? 1 : 0);
      const found = isNowhere
        ? []
        : yield* gather(checked, token, IsFromEnd ? Infinity : distance + 1);
      const index = IsFromEnd ? found.length - distance : distance;
      if (index in found) return found[index];
      if (hasDefault) return type.defaultValue();
      throw argumentOutOfRange('index');
    });

const extremeBy =
  (name: 'MinBy' | 'MaxBy') =>
  (
    type: Type,
    key: Type,
    source: Source,
    func: Type,
    selector: Func,
    comparer: Order,
    token: Token,
  ): ValueTask => {
    const select = callbackOf(func, selector, 'keySelector');
    return start(type, source, function* (checked) {
      const pairs = yield* gatherKeyed(checked, token, select);
      const found = numeric[name](type, key, pairs, keyOf, comparer);
      return found === null ? null : elementOf(found);
    });
  };

/** With no seed, the first element is the seed. */
function* fold(source: AsyncSequence, seed: Value, combine: Callback, token: Token): AsyncBody {
  let total = seed;
  yield* forEach(source, token, function* (element) {
    total = total === undefined ? element : yield* combine(token, total, element);
  });
  return total;
}

function aggregate(
  type: Type,
  source: Source,
  seed: Value,
  func: Type,
  step: Func,
  token: Token,
): ValueTask {
  const combine = callbackOf(func, step, 'func');
  return start(type, source, function* (checked) {
    const total = yield* fold(checked, seed, combine, token);
    return total === undefined ? elements.First(type, arrayOf(type, [])) : total;
  });
}

export const immediate = {
  // Unlike `Enumerable`, these two do not mention the predicate when nothing matches.
  FirstAsync: filtering(itself, (type, found) => elements.First(type, found), 1),
  SingleAsync: filtering(
    itself,
    (type, found, predicate) =>
      found.length === 0 ? elements.Single(type, found) : elements.Single(type, found, predicate),
    2,
  ),
  FirstOrDefaultAsync: filtering(itself, elements.FirstOrDefault, 1),
  LastAsync: filtering(itself, elements.Last),
  LastOrDefaultAsync: filtering(itself, elements.LastOrDefault),
  SingleOrDefaultAsync: filtering(itself, elements.SingleOrDefault, 2),
  FirstOrAsync: orGiven(elements.First, 1),
  LastOrAsync: orGiven(elements.Last),
  SingleOrAsync: orGiven(elements.Single, 2),
  ElementAtAsync: elementAt(false),
  ElementAtOrDefaultAsync: elementAt(true),
  AnyAsync: filtering(
    () => boolType,
    (_, found) => found.length > 0,
    1,
  ),
  CountAsync: filtering(
    () => intType,
    (_, found) => found.length,
  ),
  LongCountAsync: filtering(
    () => longType,
    (_, found) => BigInt(found.length),
  ),
  ToArrayAsync: filtering(arrayType, conversion.ToArray),
  ToListAsync: filtering(type => listType.of(type), conversion.ToList),

  AllAsync(type: Type, source: Source, func: Type, predicate: Func, token: Token): ValueTask {
    const matches = callbackOf(func, predicate, 'predicate');
    const failing = where(type, source, function* (_, element) {
      return !(yield* matches(token, element));
    });
    return gathered(boolType, failing, token, found => found.length === 0, 1);
  },

  ContainsAsync(
    type: Type,
    source: Source,
    value: Value,
    comparer: Equality,
    token: Token,
  ): ValueTask {
    const equals = plain(element =>
      comparer ? comparer.AreEqual(element, value) : type.equals(element, value),
    );
    return gathered(boolType, where(type, source, equals), token, found => found.length > 0, 1);
  },

  SequenceEqualAsync(
    type: Type,
    first: Source,
    second: Source,
    comparer: Equality,
    token: Token,
  ): ValueTask {
    const [lefts, rights] = [checkNotNull(first, 'first'), checkNotNull(second, 'second')];
    const equality = comparer ?? defaultEqualityComparer(type);
    return start(boolType, lefts, function* () {
      const [left, right] = [lefts.GetAsyncEnumerator(token), rights.GetAsyncEnumerator(token)];
      try {
        while (yield left.MoveNextAsync()) {
          if (!(yield right.MoveNextAsync()) || !equality.AreEqual(left.Current, right.Current))
            return false;
        }
        return !(yield right.MoveNextAsync());
      } finally {
        yield right.DisposeAsync();
        yield left.DisposeAsync();
      }
    });
  },

  SumAsync: (sequence: Type, source: Source, token: Token) =>
    gathered(sequence.typeArguments[0], source, token, found =>
      numeric.SumOfNumbers(sequence, found),
    ),

  AverageAsync: (sequence: Type, source: Source, token: Token) =>
    gathered(averageTypeOf(sequence.typeArguments[0]), source, token, found =>
      numeric.AverageOfNumbers(sequence, found),
    ),

  MinAsync: (type: Type, source: Source, comparer: Order, token: Token) =>
    gathered(type, source, token, found => numeric.Min(type, found, comparer)),

  MaxAsync: (type: Type, source: Source, comparer: Order, token: Token) =>
    gathered(type, source, token, found => numeric.Max(type, found, comparer)),

  MinByAsync: extremeBy('MinBy'),
  MaxByAsync: extremeBy('MaxBy'),

  AggregateAsync: (type: Type, source: Source, func: Type, step: Func, token: Token) =>
    aggregate(type, source, undefined, func, step, token),

  AggregateFromAsync: (_: Type, ...rest: Parameters<typeof aggregate>) => aggregate(...rest),

  AggregateToResultAsync(
    _: Type,
    _total: Type,
    result: Type,
    source: Source,
    seed: Value,
    ...rest: [Type, Func, Type, Func, Token]
  ): ValueTask {
    const combine = callbackOf(rest[0], rest[1], 'func');
    const finish = callbackOf(rest[2], rest[3], 'resultSelector');
    return start(result, source, function* (checked) {
      return yield* finish(rest[4], yield* fold(checked, seed, combine, rest[4]));
    });
  },
};
