// The operators that keep a part of a sequence, or add to its ends.
import { noTraits, Source } from '../../../../../../engine/host.ts';
import { from, fromEnd, type IndexFromEnd } from '../../../../../../engine/index.ts';
import { arrayType, typedArray } from '../../core/arrays.ts';
import type { Index, Range } from '../../core/ranges.ts';
import type { RuntimeType } from '../../core/runtime-type.ts';
import { typedSequence } from '../../core/sequences.ts';
import type { Value } from '../../core/type-spec.ts';
import { readerOf } from '../collections/collection.ts';
import { List } from '../collections/list.ts';
import { type Elements, type Func, type Query, queryOf, sequenceOf } from './arguments.ts';
import { rangeQuery } from './generation.ts';
import { isOrdered, partOfSort } from './ordering.ts';
import { defineQuery, firstArgument, runtimeTypeOf } from './query-types.ts';
import { iList } from '../../core/interfaces.ts';

const listPart = defineQuery('IListSkipTakeIterator`1', firstArgument, iList);
const orderedPart = defineQuery('SkipTakeOrderedIterator`1');
const otherPart = defineQuery('IEnumerableSkipTakeIterator`1');
const partFromEnd = defineQuery('<TakeRangeFromEndIterator>d__316`1');
const takeWhileQuery = defineQuery('<TakeWhileIterator>d__318`1');
const skipWhileQuery = defineQuery('<SkipWhileIterator>d__281`1');
const chunkQuery = defineQuery('<EnumerableChunkIterator>d__40`1', type => arrayType(type));
const concatQuery = defineQuery('Concat2Iterator`1');
const appendQuery = defineQuery('AppendPrepend1Iterator`1');
const defaultIfEmptyQuery = defineQuery('DefaultIfEmptyIterator`1');

export const positionOf = (index: Index): number | IndexFromEnd =>
  index.IsFromEnd ? fromEnd(index.Value) : index.Value;

/** .NET reads a part of a list by index, so the list may change meanwhile. */
export function byIndex({ items }: List): Query {
  const open: Source['open'] = () => ({ next: readerOf(items), close: () => {} });
  return from(new Source(open, noTraits, () => items.length));
}

function partOf(element: RuntimeType, source: Elements, cut: (query: Query) => Query): Query {
  if (source instanceof List) return typedSequence(listPart.of(element), cut(byIndex(source)));
  const part = cut(queryOf(source));
  const { definition, spec } = runtimeTypeOf(source);
  if (isOrdered(source) || definition === orderedPart) {
    return typedSequence(orderedPart.of(element), partOfSort(source, part));
  }
  if (definition === rangeQuery) return typedSequence(rangeQuery.of(element), part);
  const isIndexed = definition === listPart || /^\[]|(Array|List|Range)Select/.test(spec.name);
  return typedSequence((isIndexed ? listPart : otherPart).of(element), part);
}

export const partitioning = {
  Take: (element: RuntimeType, source: Elements, count: number): Query =>
    partOf(element, source, query => query.take(count)),

  TakeRange(element: RuntimeType, source: Elements, { Start, End }: Range): Query {
    const take = (query: Query): Query =>
      query.take({ start: positionOf(Start), end: positionOf(End) });
    if (!Start.IsFromEnd && !End.IsFromEnd) return partOf(element, source, take);
    return typedSequence(partFromEnd.of(element), take(queryOf(source)));
  },

  Skip: (element: RuntimeType, source: Elements, count: number): Query =>
    partOf(element, source, query => query.skip(count)),

  TakeLast: (element: RuntimeType, source: Elements, count: number): Query =>
    typedSequence(partFromEnd.of(element), queryOf(source).takeLast(count)),

  SkipLast: (element: RuntimeType, source: Elements, count: number): Query =>
    typedSequence(partFromEnd.of(element), queryOf(source).skipLast(count)),

  TakeWhile: (element: RuntimeType, source: Elements, predicate: Func): Query =>
    typedSequence(takeWhileQuery.of(element), queryOf(source).takeWhile(predicate)),

  SkipWhile: (element: RuntimeType, source: Elements, predicate: Func): Query =>
    typedSequence(skipWhileQuery.of(element), queryOf(source).skipWhile(predicate)),

  Chunk(element: RuntimeType, source: Elements, size: number): Query {
    const type = arrayType(element);
    const query = queryOf(source)
      .chunk(size)
      .select(items => typedArray(type, items));
    return typedSequence(chunkQuery.of(element), query);
  },

  Concat: (element: RuntimeType, first: Elements, second: Elements): Query =>
    typedSequence(
      concatQuery.of(element),
      queryOf(first, 'first').concat(sequenceOf(second, 'second')),
    ),

  Append: (element: RuntimeType, source: Elements, item: Value): Query =>
    typedSequence(appendQuery.of(element), queryOf(source).append(item)),

  Prepend: (element: RuntimeType, source: Elements, item: Value): Query =>
    typedSequence(appendQuery.of(element), queryOf(source).prepend(item)),

  DefaultIfEmpty: (
    element: RuntimeType,
    source: Elements,
    defaultValue = element.defaultValue(),
  ): Query =>
    typedSequence(defaultIfEmptyQuery.of(element), queryOf(source).defaultIfEmpty(defaultValue)),
};
