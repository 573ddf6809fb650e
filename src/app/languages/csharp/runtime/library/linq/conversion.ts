// The operators that fill a collection.
import { arrayOf, type DotNetArray } from '../../core/arrays.ts';
import { badArgument, checkNotNull } from '../../core/failures.ts';
import type { RuntimeType } from '../../core/runtime-type.ts';
import { typedSequence } from '../../core/sequences.ts';
import type { ValueTuple } from '../../core/tuples.ts';
import { Dictionary } from '../collections/dictionary.ts';
import { HashSet } from '../collections/hash-set.ts';
import type { KeyValuePair } from '../collections/key-value-pair.ts';
import { type List, listOf } from '../collections/list.ts';
import {
  type Elements,
  type Equality,
  equalityOf,
  type Func,
  identity,
  type Query,
  queryOf,
} from './arguments.ts';
import { collectionLookupType, emptyLookupType, groupingType } from './groups.ts';

const hintOfDuplicate =
  'Use ToLookup to keep every element of a key, or DistinctBy to keep the first.';

function toDictionary(
  key: RuntimeType,
  value: RuntimeType,
  source: Elements,
  keySelector: Func,
  elementSelector: Func,
  comparer?: Equality,
): Dictionary {
  const query = queryOf(source);
  checkNotNull(keySelector, 'keySelector');
  checkNotNull(elementSelector, 'elementSelector');
  const dictionary = new Dictionary(key, value).init(comparer);
  query.forEach(element => {
    const entryKey = keySelector(element);
    if (dictionary.TryAdd(entryKey, elementSelector(element))) return;
    const message = `An item with the same key has already been added. Key: ${key.format(entryKey)}`;
    throw Object.assign(badArgument(message), { hint: hintOfDuplicate });
  });
  return dictionary;
}

function typedLookup(
  key: RuntimeType,
  element: RuntimeType,
  source: Elements,
  lookup: Query,
): Query {
  const type = groupingType.of(key, element);
  for (const group of lookup) typedSequence(type, group as Query);
  const isEmptyArray = Array.isArray(source) && source.length === 0;
  return typedSequence(
    (isEmptyArray ? emptyLookupType : collectionLookupType).of(key, element),
    lookup,
  );
}

export const conversion = {
  AsEnumerable: (_element: RuntimeType, source: Elements): Elements => source,

  ToArray: (element: RuntimeType, source: Elements): DotNetArray =>
    arrayOf(element, queryOf(source).toArray()),

  ToList: (element: RuntimeType, source: Elements): List =>
    listOf(element, queryOf(source).toList()),

  ToHashSet(element: RuntimeType, source: Elements, comparer?: Equality): HashSet {
    const set = new HashSet(element).init(comparer);
    queryOf(source).forEach(item => set.Add(item));
    return set;
  },

  ToDictionary: (
    element: RuntimeType,
    key: RuntimeType,
    source: Elements,
    keySelector: Func,
    comparer?: Equality,
  ): Dictionary => toDictionary(key, element, source, keySelector, identity, comparer),

  ToDictionaryOfParts: (
    _element: RuntimeType,
    key: RuntimeType,
    part: RuntimeType,
    source: Elements,
    keySelector: Func,
    elementSelector: Func,
    comparer?: Equality,
  ): Dictionary => toDictionary(key, part, source, keySelector, elementSelector, comparer),

  PairsToDictionary: (
    key: RuntimeType,
    value: RuntimeType,
    source: Elements,
    comparer?: Equality,
  ): Dictionary =>
    toDictionary(
      key,
      value,
      source,
      pair => (pair as KeyValuePair).Key,
      pair => (pair as KeyValuePair).Value,
      comparer,
    ),

  TuplesToDictionary: (
    key: RuntimeType,
    value: RuntimeType,
    source: Elements,
    comparer?: Equality,
  ): Dictionary =>
    toDictionary(
      key,
      value,
      source,
      pair => (pair as ValueTuple).Item1,
      pair => (pair as ValueTuple).Item2,
      comparer,
    ),

  ToLookup: (
    element: RuntimeType,
    key: RuntimeType,
    source: Elements,
    keySelector: Func,
    comparer?: Equality,
  ): Query =>
    typedLookup(
      key,
      element,
      source,
      queryOf(source).toLookup(keySelector, equalityOf(key, comparer)),
    ),

  ToLookupOfParts: (
    _element: RuntimeType,
    key: RuntimeType,
    part: RuntimeType,
    source: Elements,
    keySelector: Func,
    elementSelector: Func,
    comparer?: Equality,
  ): Query =>
    typedLookup(
      key,
      part,
      source,
      queryOf(source).toLookup(keySelector, elementSelector, equalityOf(key, comparer)),
    ),
};
