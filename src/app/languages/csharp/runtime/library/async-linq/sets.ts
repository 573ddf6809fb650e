import { checkNotNull } from '../../core/failures.ts';
import type { Value } from '../../core/type-spec.ts';
import { HashSet } from '../collections/hash-set.ts';
import { type Equality, type Func, identity } from '../linq/arguments.ts';
import { type AsyncBody, yielded } from '../tasks/async-methods.ts';
import { type AsyncSequence, asyncIteratorMethod } from '../tasks/async-sequences.ts';
import {
  type Callback,
  callbackOf,
  forEach,
  gather,
  plain,
  query,
  type Source,
  type Token,
  type Type,
} from './reading.ts';
import { concat } from './streaming.ts';

type Operator = (
  type: Type,
  key: Type,
  first: Source,
  second: Source,
  select: Callback,
  comparer: Equality,
) => AsyncSequence;

const keeping = (
  source: AsyncSequence,
  token: Token,
  select: Callback,
  keeps: (key: Value) => boolean,
): AsyncBody<void> =>
  forEach(source, token, function* (element) {
    if (keeps(yield* select(token, element))) yield yielded(element);
  });

const distinct = (
  type: Type,
  key: Type,
  source: Source,
  select: Callback,
  comparer: Equality,
): AsyncSequence =>
  query(type, source, (elements, token) => {
    const seen = new HashSet(key).init(comparer);
    return keeping(elements, token, select, value => seen.Add(value));
  });

const union: Operator = (type, key, first, second, select, comparer) =>
  distinct(type, key, concat(type, first, second), select, comparer);

const intersect: Operator = (type, key, first, second, select, comparer) => {
  const [elements, keys] = [checkNotNull(first, 'first'), checkNotNull(second, 'second')];
  return asyncIteratorMethod(type, function* (token) {
    const wanted = new HashSet(key).initFrom(yield* gather(keys, token), comparer);
    if (wanted.Count > 0) yield* keeping(elements, token, select, value => wanted.Remove(value));
  });
};

/** The second sequence is read once the first has given an element. */
const except: Operator = (type, key, first, second, select, comparer) => {
  const [elements, keys] = [checkNotNull(first, 'first'), checkNotNull(second, 'second')];
  return asyncIteratorMethod(type, token => {
    let seen: HashSet | undefined;
    return forEach(elements, token, function* (element) {
      seen ??= new HashSet(key).initFrom(yield* gather(keys, token), comparer);
      if (seen.Add(yield* select(token, element))) yield yielded(element);
    });
  });
};

const byElement =
  (operator: Operator) => (type: Type, first: Source, second: Source, comparer: Equality) =>
    operator(type, type, first, second, plain(identity), comparer);

const byKey =
  (operator: Operator) =>
  (
    type: Type,
    key: Type,
    first: Source,
    second: Source,
    func: Type,
    selector: Func,
    comparer: Equality,
  ) =>
    operator(type, key, first, second, callbackOf(func, selector, 'keySelector'), comparer);

export const sets = {
  Distinct: (type: Type, source: Source, comparer: Equality) =>
    distinct(type, type, source, plain(identity), comparer),
  DistinctBy: (
    type: Type,
    key: Type,
    source: Source,
    func: Type,
    selector: Func,
    comparer: Equality,
  ) => distinct(type, key, source, callbackOf(func, selector, 'keySelector'), comparer),
  Union: byElement(union),
  UnionBy: byKey(union),
  Intersect: byElement(intersect),
  IntersectBy: byKey(intersect),
  Except: byElement(except),
  ExceptBy: byKey(except),
};
