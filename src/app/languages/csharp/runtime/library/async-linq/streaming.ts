// The operators that pass each element on as it arrives.
import { arrayOf, arrayType } from '../../core/arrays.ts';
import { cast, isInstance } from '../../core/boxing.ts';
import { argumentOutOfRange, checkNotNull } from '../../core/failures.ts';
import type { Range } from '../../core/ranges.ts';
import { iterate, type Sequence } from '../../core/sequences.ts';
import { tupleType, ValueTuple } from '../../core/tuples.ts';
import type { Value } from '../../core/type-spec.ts';
import type { Func } from '../linq/arguments.ts';
import { partitioning } from '../linq/partitioning.ts';
import { intType } from '../numbers/types.ts';
import { type AsyncBody, yielded } from '../tasks/async-methods.ts';
import { type AsyncSequence, asyncIteratorMethod } from '../tasks/async-sequences.ts';
import {
  type Callback,
  callbackOf,
  forEach,
  gather,
  passOn,
  plain,
  query,
  type Source,
  type Token,
  type Type,
  yieldAll,
} from './reading.ts';

type Visit = (element: Value, index: number, token: Token) => AsyncBody;

const visiting = (type: Type, source: Source, visit: Visit): AsyncSequence =>
  query(type, source, (elements, token) =>
    forEach(elements, token, (element, index) => visit(element, index, token)),
  );

export const where = (type: Type, source: Source, matches: Callback): AsyncSequence =>
  visiting(type, source, function* (element, index, token) {
    if (yield* matches(token, element, index)) yield yielded(element);
  });

function selectMany(
  type: Type,
  source: Source,
  select: Callback,
  combine?: Callback,
): AsyncSequence {
  return visiting(type, source, function* (element, index, token) {
    function* give(part: Value): AsyncBody<void> {
      yield yielded(combine ? yield* combine(token, element, part) : part);
    }
    const parts = yield* select(token, element, index);
    if (isAsyncSequence(parts)) yield* forEach(parts, token, give);
    else for (const part of iterate(parts as Sequence)) yield* give(part);
  });
}

const isAsyncSequence = (value: Value): value is AsyncSequence =>
  'GetAsyncEnumerator' in Object(value);

export function concat(type: Type, first: Source, second: Source): AsyncSequence {
  const [firsts, seconds] = [checkNotNull(first, 'first'), checkNotNull(second, 'second')];
  return asyncIteratorMethod(type, function* (token) {
    yield* passOn(firsts, token);
    yield* passOn(seconds, token);
  });
}

const sourceNames = ['first', 'second', 'third'];

function zip(type: Type, sources: Source[], combine: Callback): AsyncSequence {
  const checked = sources.map((source, index) => checkNotNull(source, sourceNames[index]));
  return asyncIteratorMethod(type, function* (token) {
    const enumerators = checked.map(source => source.GetAsyncEnumerator(token));
    try {
      for (;;) {
        for (const enumerator of enumerators) if (!(yield enumerator.MoveNextAsync())) return;
        yield yielded(yield* combine(token, ...enumerators.map(({ Current }) => Current)));
      }
    } finally {
      for (const enumerator of enumerators.reverse()) yield enumerator.DisposeAsync();
    }
  });
}

function zipTuples(types: Type[], sources: Source[]): AsyncSequence {
  const tuple = tupleType(types, ['First', 'Second', 'Third'].slice(0, types.length));
  return zip(
    tuple,
    sources,
    plain((...items) => new ValueTuple(tuple, ...items)),
  );
}

const take = (type: Type, source: Source, count: number): AsyncSequence =>
  query(type, source, function* (elements, token) {
    if (count <= 0) return;
    yield* forEach(elements, token, function* (element, index) {
      yield yielded(element);
      return index + 1 === count;
    });
  });

const skip = (type: Type, source: Source, count: number): AsyncSequence =>
  visiting(type, source, (element, index) => yieldAll(index < count ? [] : [element]));

const skipLast = (type: Type, source: Source, count: number): AsyncSequence =>
  query(type, source, (elements, token) => {
    const held: Value[] = [];
    return forEach(elements, token, function* (element) {
      if (held.push(element) > count) yield yielded(held.shift());
    });
  });

function takeRange(type: Type, source: Source, range: Range): AsyncSequence {
  const { Start, End } = range;
  if (!Start.IsFromEnd) {
    if (End.IsFromEnd) return skipLast(type, skip(type, source, Start.Value), End.Value);
    return take(type, skip(type, source, Start.Value), End.Value - Start.Value);
  }
  const isEmpty = Start.Value <= (End.IsFromEnd ? End.Value : 0);
  return query(type, source, function* (elements, token) {
    if (!isEmpty)
      yield* yieldAll(partitioning.TakeRange(type, yield* gather(elements, token), range));
  });
}

export const streaming = {
  Where: (type: Type, source: Source, func: Type, predicate: Func) =>
    where(type, source, callbackOf(func, predicate, 'predicate')),

  Select(_: Type, result: Type, source: Source, func: Type, selector: Func): AsyncSequence {
    const select = callbackOf(func, selector, 'selector');
    return visiting(result, source, function* (element, index, token) {
      yield yielded(yield* select(token, element, index));
    });
  },

  SelectMany: (_: Type, result: Type, source: Source, func: Type, selector: Func) =>
    selectMany(result, source, callbackOf(func, selector, 'selector')),

  SelectManyResults: (
    _: Type,
    _part: Type,
    result: Type,
    source: Source,
    ...funcs: [Type, Func, Type, Func]
  ) =>
    selectMany(
      result,
      source,
      callbackOf(funcs[0], funcs[1], 'collectionSelector'),
      callbackOf(funcs[2], funcs[3], 'resultSelector'),
    ),

  Index(type: Type, source: Source): AsyncSequence {
    const pair = tupleType([intType, type], ['Index', 'Item']);
    return visiting(pair, source, (element, index) =>
      yieldAll([new ValueTuple(pair, index, element)]),
    );
  },

  Take: take,
  TakeRange: takeRange,
  Skip: skip,
  SkipLast: skipLast,

  TakeWhile(type: Type, source: Source, func: Type, predicate: Func): AsyncSequence {
    const matches = callbackOf(func, predicate, 'predicate');
    return visiting(type, source, function* (element, index, token) {
      if (!(yield* matches(token, element, index))) return true;
      yield yielded(element);
      return false;
    });
  },

  SkipWhile(type: Type, source: Source, func: Type, predicate: Func): AsyncSequence {
    const matches = callbackOf(func, predicate, 'predicate');
    return query(type, source, (elements, token) => {
      let hasBegun = false;
      return forEach(elements, token, function* (element, index) {
        hasBegun ||= !(yield* matches(token, element, index));
        if (hasBegun) yield yielded(element);
      });
    });
  },

  Chunk(type: Type, source: Source, size: number): AsyncSequence {
    if (size < 1) throw argumentOutOfRange('size');
    return query(arrayType(type), source, function* (elements, token) {
      const chunk: Value[] = [];
      yield* forEach(elements, token, function* (element) {
        if (chunk.push(element) === size) yield yielded(arrayOf(type, chunk.splice(0)));
      });
      if (chunk.length > 0) yield yielded(arrayOf(type, chunk));
    });
  },

  Concat: concat,

  Append: (type: Type, source: Source, element: Value) =>
    query(type, source, function* (elements, token) {
      yield* passOn(elements, token);
      yield yielded(element);
    }),

  Prepend: (type: Type, source: Source, element: Value) =>
    query(type, source, function* (elements, token) {
      yield yielded(element);
      yield* passOn(elements, token);
    }),

  DefaultIfEmpty: (type: Type, source: Source, defaultValue = type.defaultValue()) =>
    query(type, source, function* (elements, token) {
      let isEmpty = true;
      yield* forEach(elements, token, element => {
        isEmpty = false;
        return yieldAll([element]);
      });
      if (isEmpty) yield yielded(defaultValue);
    }),

  OfType: (type: Type, source: Source) =>
    visiting(type, source, element =>
      yieldAll(isInstance(type, element) ? [cast(type, element)] : []),
    ),

  Cast: (type: Type, source: Source) =>
    visiting(type, source, element => yieldAll([cast(type, element)])),

  Zip: (
    _: Type,
    _second: Type,
    result: Type,
    first: Source,
    second: Source,
    func: Type,
    selector: Func,
  ) => zip(result, [first, second], callbackOf(func, selector, 'resultSelector')),

  ZipPairs: (first: Type, second: Type, ...sources: Source[]) =>
    zipTuples([first, second], sources),

  ZipTriples: (first: Type, second: Type, third: Type, ...sources: Source[]) =>
    zipTuples([first, second, third], sources),
};
