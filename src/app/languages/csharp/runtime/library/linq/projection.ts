// The operators that filter or transform one element at a time.
import { box, cast, isInstance } from '../../core/boxing.ts';
import { checkNotNull } from '../../core/failures.ts';
import { iEnumerable } from '../../core/interfaces.ts';
import type { Instance, RuntimeType, TypeDefinition } from '../../core/runtime-type.ts';
import { elementTypeOf, iterate, type Sequence, typedSequence } from '../../core/sequences.ts';
import { tupleType, ValueTuple } from '../../core/tuples.ts';
import { listType } from '../collections/list.ts';
import { charType, intType } from '../numbers/types.ts';
import { type Elements, type Func, type Query, queryOf, sequenceOf } from './arguments.ts';
import { rangeQuery } from './generation.ts';
import { defineQuery, runtimeTypeOf } from './query-types.ts';

/** .NET has a `Where`, a `Select` and a fusion of the two for each of three kinds of source. */
const defineFamily = (kind: string): Record<'where' | 'select' | 'both', TypeDefinition> => ({
  where: defineQuery(`${kind}WhereIterator\`1`),
  select: defineQuery(`${kind}SelectIterator\`2`),
  both: defineQuery(`${kind}WhereSelectIterator\`2`),
});

const families = ['Array', 'List', 'IEnumerable'].map(defineFamily);
const [overArray, overList, overOther] = families;

const familyOf = ({ spec, definition }: RuntimeType): typeof overOther =>
  spec.kind === 'array' ? overArray : definition === listType ? overList : overOther;

const indexedWhere = defineQuery('<WhereIterator>d__350`1');
const indexedSelect = defineQuery('<SelectIterator>d__251`2');
const rangeSelect = defineQuery('RangeSelectIterator`2');
const iteratorSelect = defineQuery('IteratorSelectIterator`2');

function whereType(element: RuntimeType, source: RuntimeType): RuntimeType {
  const family = families.find(({ where }) => where === source.definition) ?? familyOf(source);
  return family.where.of(element);
}

function selectType(element: RuntimeType, result: RuntimeType, source: RuntimeType): RuntimeType {
  const { definition, typeArguments, spec } = source;
  for (const { where, select, both } of families) {
    if (definition === where) return both.of(element, result);
    if (definition === select || definition === both)
      return definition.of(typeArguments[0], result);
  }
  if (definition === rangeSelect || definition === iteratorSelect)
    return definition.of(typeArguments[0], result);
  if (definition === rangeQuery) return rangeSelect.of(element, result);
  const followsOperator = /^System\.Linq\.Enumerable\+\w/.test(spec.name);
  return (followsOperator ? iteratorSelect : familyOf(source).select).of(element, result);
}

const pairTypeOf = (...types: RuntimeType[]): RuntimeType =>
  tupleType(types, ['First', 'Second', 'Third'].slice(0, types.length));
const indexedTypeOf = (element: RuntimeType): RuntimeType =>
  tupleType([intType, element], ['Index', 'Item']);

const selectManyQuery = defineQuery('SelectManySingleSelectorIterator`2');
const selectManyResultQuery = defineQuery('<SelectManyIterator>d__266`3');
const indexQuery = defineQuery('<IndexIterator>d__115`1', indexedTypeOf);
const zipPairsQuery = defineQuery('<ZipIterator>d__361`2', pairTypeOf);
const zipQuery = defineQuery('<ZipIterator>d__362`3');
const zipTriplesQuery = defineQuery('<ZipIterator>d__363`3', pairTypeOf);
const castQuery = defineQuery('CastICollectionIterator`1');
const ofTypeQuery = defineQuery('OfTypeIterator`1');

/** The engine would read a string by code points. */
function partsSelector(
  part: RuntimeType,
  selector: Func<Sequence>,
  paramName: string,
): Func<Sequence> {
  checkNotNull(selector, paramName);
  return part === charType ? (element, index) => iterate(selector(element, index)) : selector;
}

const storedTypeOf = (source: Elements): RuntimeType =>
  elementTypeOf(source as Sequence & Instance);

export const projection = {
  Where(element: RuntimeType, source: Elements, predicate: Func): Query {
    const query = queryOf(source).where(predicate);
    const type =
      predicate.length > 1 ? indexedWhere.of(element) : whereType(element, runtimeTypeOf(source));
    return typedSequence(type, query);
  },

  Select(element: RuntimeType, result: RuntimeType, source: Elements, selector: Func): Query {
    const query = queryOf(source).select(selector);
    const type =
      selector.length > 1
        ? indexedSelect.of(element, result)
        : selectType(element, result, runtimeTypeOf(source));
    return typedSequence(type, query);
  },

  SelectMany(
    element: RuntimeType,
    result: RuntimeType,
    source: Elements,
    selector: Func<Sequence>,
  ): Query {
    const query = queryOf(source).selectMany(partsSelector(result, selector, 'selector'));
    return typedSequence(selectManyQuery.of(element, result), query);
  },

  SelectManyResults(
    element: RuntimeType,
    part: RuntimeType,
    result: RuntimeType,
    source: Elements,
    collectionSelector: Func<Sequence>,
    resultSelector: Func,
  ): Query {
    const query = queryOf(source).selectMany(
      partsSelector(part, collectionSelector, 'collectionSelector'),
      resultSelector,
    );
    return typedSequence(selectManyResultQuery.of(element, part, result), query);
  },

  Index(element: RuntimeType, source: Elements): Query {
    const type = indexedTypeOf(element);
    const query = queryOf(source).select((item, index) => new ValueTuple(type, index, item));
    return typedSequence(indexQuery.of(element), query);
  },

  Zip(
    firstType: RuntimeType,
    secondType: RuntimeType,
    result: RuntimeType,
    first: Elements,
    second: Elements,
    resultSelector: Func,
  ): Query {
    const query = queryOf(first, 'first').zip(
      sequenceOf(second, 'second'),
      checkNotNull(resultSelector, 'resultSelector'),
    );
    return typedSequence(zipQuery.of(firstType, secondType, result), query);
  },

  ZipPairs(
    firstType: RuntimeType,
    secondType: RuntimeType,
    first: Elements,
    second: Elements,
  ): Query {
    const type = pairTypeOf(firstType, secondType);
    const query = queryOf(first, 'first').zip(
      sequenceOf(second, 'second'),
      (a, b) => new ValueTuple(type, a, b),
    );
    return typedSequence(zipPairsQuery.of(firstType, secondType), query);
  },

  ZipTriples(
    firstType: RuntimeType,
    secondType: RuntimeType,
    thirdType: RuntimeType,
    first: Elements,
    second: Elements,
    third: Elements,
  ): Query {
    const type = pairTypeOf(firstType, secondType, thirdType);
    const query = queryOf(first, 'first')
      .zip(sequenceOf(second, 'second'), sequenceOf(third, 'third'))
      .select(items => new ValueTuple(type, ...items));
    return typedSequence(zipTriplesQuery.of(firstType, secondType, thirdType), query);
  },

  Cast(result: RuntimeType, source: Elements): Elements {
    if (isInstance(iEnumerable.of(result), checkNotNull(source, 'source'))) return source;
    const stored = storedTypeOf(source);
    const query = queryOf(source).select(item => cast(result, box(stored, item)));
    return typedSequence(castQuery.of(result), query);
  },

  OfType(result: RuntimeType, source: Elements): Elements {
    checkNotNull(source, 'source');
    if (result.defaultValue() !== null && isInstance(iEnumerable.of(result), source)) return source;
    const stored = storedTypeOf(source);
    const matches = queryOf(source).where(item => isInstance(result, box(stored, item)));
    const isHeldAlike = !stored.isValueType && !result.isValueType;
    const query = isHeldAlike ? matches : matches.select(item => cast(result, box(stored, item)));
    return typedSequence(ofTypeQuery.of(result), query);
  },
};
