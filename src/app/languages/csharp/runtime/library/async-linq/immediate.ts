// The operators that give one value. Each reads only as far as .NET's does.
import { arrayOf, arrayType } from '../../core/arrays.ts';
import { withoutNullable } from '../../core/boxing.ts';
import { argumentOutOfRange, checkNotNull } from '../../core/failures.ts';
import { nullableType } from '../../core/nullable.ts';
import { objectType } from '../../core/objects.ts';
import type { Value } from '../../core/type-spec.ts';
import { defaultEqualityComparer } from '../collections/comparers.ts';
import { Dictionary, dictionaryType } from '../collections/dictionary.ts';
import { hashSetType } from '../collections/hash-set.ts';
import { listType } from '../collections/list.ts';
import type { Equality, Func, Order } from '../linq/arguments.ts';
import { conversion } from '../linq/conversion.ts';
import { elements } from '../linq/elements.ts';
import { lookupType } from '../linq/groups.ts';
import { numeric } from '../linq/numeric.ts';
import { boolType, doubleType, intType, longType } from '../numbers/types.ts';
import { type AsyncBody, startAsync } from '../tasks/async-methods.ts';
import type { AsyncSequence } from '../tasks/async-sequences.ts';
import { ValueTask } from '../tasks/awaitables.ts';
import {
  type Callback,
  callbackOf,
  elementOf,
  forEach,
  gather,
  gatherKeyed,
  keyOf,
  plain,
  type Source,
  type Token,
  type Type,
} from './reading.ts';
import { where } from './streaming.ts';

const start = (
  result: Type,
  source: Source,
  run: (source: AsyncSequence) => AsyncBody,
): ValueTask => ValueTask.of(startAsync(result, run(checkNotNull(source, 'source'))));

/** Reads at most `limit` elements, and makes the result from those. */
const gathered = (
  result: Type,
  source: Source,
  token: Token,
  finish: (found: Value[]) => Value,
  limit?: number,
): ValueTask =>
  start(result, source, function* (checked) {
    return finish(yield* gather(checked, token, limit));
  });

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

function averageTypeOf(type: Type): Type {
  const number = withoutNullable(type);
  if (number !== intType && number !== longType) return type;
  return number === type ? doubleType : nullableType.of(doubleType);
}

const elementAt =
  (hasDefault: boolean) =>
  (type: Type, source: Source, index: number, token: Token): ValueTask =>
    start(type, source, function* (checked) {
      const found = index < 0 ? [] : yield* gather(checked, token, index + 1);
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

function toDictionary(
  key: Type,
  part: Type,
  source: Source,
  comparer: Equality,
  token: Token,
  selectKey: Callback,
  selectPart: Callback,
): ValueTask {
  return start(dictionaryType.of(key, part), source, function* (checked) {
    const dictionary = new Dictionary(key, part).init(comparer);
    yield* forEach(checked, token, function* (element) {
      dictionary.AddEntry(yield* selectKey(token, element), yield* selectPart(token, element));
    });
    return dictionary;
  });
}

/** With no seed, the first element is the seed. */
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
    let total = seed;
    yield* forEach(checked, token, function* (element) {
      total = total === undefined ? element : yield* combine(token, total, element);
    });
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

  ToHashSetAsync: (type: Type, source: Source, comparer: Equality, token: Token) =>
    gathered(hashSetType.of(type), source, token, found =>
      conversion.ToHashSet(type, found, comparer),
    ),

  ToDictionaryAsync: (
    type: Type,
    key: Type,
    source: Source,
    func: Type,
    selector: Func,
    comparer: Equality,
    token: Token,
  ) =>
    toDictionary(
      key,
      type,
      source,
      comparer,
      token,
      callbackOf(func, selector, 'keySelector'),
      plain(element => element),
    ),

  ToDictionaryOfPartsAsync: (
    _: Type,
    key: Type,
    part: Type,
    source: Source,
    ...rest: [Type, Func, Type, Func, Equality, Token]
  ) =>
    toDictionary(
      key,
      part,
      source,
      rest[4],
      rest[5],
      callbackOf(rest[0], rest[1], 'keySelector'),
      callbackOf(rest[2], rest[3], 'elementSelector'),
    ),

  ToLookupAsync(
    type: Type,
    key: Type,
    source: Source,
    func: Type,
    selector: Func,
    comparer: Equality,
    token: Token,
  ): ValueTask {
    const select = callbackOf(func, selector, 'keySelector');
    return start(lookupType.of(key, type), source, function* (checked) {
      const pairs = yield* gatherKeyed(checked, token, select);
      return conversion.ToLookupOfParts(objectType, key, type, pairs, keyOf, elementOf, comparer);
    });
  },
};
