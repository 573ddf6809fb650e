// The operators that run a parallel query. Their own complaints, such as that there is no element,
// are thrown as they are. All else is wrapped in an AggregateException.
import { from } from '../../../../../../engine/index.ts';
import { withoutNullable } from '../../core/boxing.ts';
import { argumentOutOfRange, checkNotNull, invalidOperation } from '../../core/failures.ts';
import { RuntimeType } from '../../core/runtime-type.ts';
import type { Value } from '../../core/type-spec.ts';
import type { Func, Query } from '../../library/linq/arguments.ts';
import { conversion } from '../../library/linq/conversion.ts';
import { immediateOperators } from '../../library/linq/enumerable.ts';
import { doubleType, floatType } from '../../library/numbers/types.ts';
import { note } from './notes.ts';
import { adapt, combinedPlan, type Operator, sequentialArguments } from './operators.ts';
import { execute, noteOrder, ParallelQuery, planOf } from './query.ts';
import { checkNonNegative } from './sources.ts';

type Source = ParallelQuery | null;

const noElements = (): Error => invalidOperation('Sequence contains no elements');

const inAnyOrder =
  (operator: Operator): Operator =>
  (...args) =>
    execute(combinedPlan(args).settings, token => operator(...sequentialArguments(args, token)));

/** For the operators whose last argument, if it is null, is a missing callback. */
const checking =
  (paramName: string, adapter: (operator: Operator) => Operator) =>
  (operator: Operator): Operator =>
  (...args) => {
    combinedPlan(args);
    checkNotNull(args.at(-1), paramName);
    return adapter(operator)(...args);
  };

const showingOrder =
  (operator: Operator): Operator =>
  (...args) => {
    const result = inAnyOrder(operator)(...args);
    noteOrder(combinedPlan(args));
    return result;
  };

const placeholder = Symbol('no element');

/** An operator that fails after its source has proved empty has failed for that reason. */
const needingElements =
  (operator: Operator): Operator =>
  (...args) => {
    const position = args.findIndex(arg => arg instanceof ParallelQuery);
    const result = inAnyOrder((...sequential) => {
      let isEmpty = false;
      const elements = (sequential[position] as Query)
        .defaultIfEmpty(placeholder)
        .where(element => !(isEmpty = element === placeholder));
      try {
        return operator(...sequential.with(position, elements));
      } catch (error) {
        if (isEmpty) return undefined;
        throw error;
      }
    })(...args);
    if (result === undefined) throw noElements();
    return result;
  };

/** The type of the numbers is the last type argument of the typed sequence or selector. */
const adding =
  (operator: Operator): Operator =>
  (...args) => {
    const typed = args.findLast(arg => arg instanceof RuntimeType) as RuntimeType;
    const type = withoutNullable(typed.typeArguments.at(-1) as RuntimeType);
    if (type === doubleType || type === floatType) note('fractions');
    return needingElements(operator)(...args);
  };

function pick(source: Source, predicate: Func | undefined, cut: (all: Query) => Query): Value[] {
  const { build, settings } = planOf(source);
  checkNotNull(predicate, 'predicate');
  return execute(settings, token =>
    cut(predicate ? build(token).where(predicate) : build(token)).toArray(),
  );
}

/** Each gives undefined if there is no such element. */
const searches = {
  First(source: Source, predicate?: Func): Value {
    noteOrder(planOf(source));
    return pick(source, predicate, all => all.take(1))[0];
  },
  Last(source: Source, predicate?: Func): Value {
    noteOrder(planOf(source));
    return pick(source, predicate, all => all.takeLast(1))[0];
  },
  Single(source: Source, predicate?: Func): Value {
    const found = pick(source, predicate, all => all.take(2));
    if (found.length > 1)
      throw invalidOperation('Sequence contains more than one matching element');
    return found[0];
  },
};

function elementAt(source: Source, index: number): Value {
  noteOrder(planOf(source));
  return index < 0 ? undefined : pick(source, undefined, all => all.skip(index).take(1))[0];
}

const orThrow =
  (search: Operator): Operator =>
  (_element, ...args) => {
    const found = search(...args);
    if (found === undefined) throw noElements();
    return found;
  };

const orDefault =
  (search: Operator): Operator =>
  (element, ...args) => {
    const found = search(...args);
    return found === undefined ? (element as RuntimeType).defaultValue() : found;
  };

/** More than one, so that a wrong seed or a wrong way of combining shows, as it would in .NET. */
const defaultPartitionCount = 2;

function aggregatePartitions(
  source: Source,
  seedFactory: Func,
  update: Func,
  combine: Func,
  resultSelector: Func,
): Value {
  const { build, settings } = planOf(source);
  checkNotNull(seedFactory, 'seedFactory');
  checkNotNull(update, 'updateAccumulatorFunc');
  checkNotNull(combine, 'combineAccumulatorsFunc');
  checkNotNull(resultSelector, 'resultSelector');
  note('partitions');
  return execute(settings, token => {
    const elements = build(token).toArray();
    if (elements.length === 0) return resultSelector(seedFactory());
    const count = settings.WithDegreeOfParallelism ?? defaultPartitionCount;
    const size = Math.ceil(elements.length / count);
    const totals = from(elements)
      .chunk(size)
      .select(part => part.reduce((total, element) => update(total, element), seedFactory()));
    return resultSelector(totals.aggregate(combine));
  });
}

export const terminals = {
  ...adapt(
    immediateOperators,
    ['Count', 'LongCount', 'Any', 'All'],
    checking('predicate', inAnyOrder),
  ),
  ...adapt(immediateOperators, ['Contains'], inAnyOrder),
  ...adapt(
    immediateOperators,
    ['SequenceEqual', 'AggregateFrom', 'AggregateToResult'],
    showingOrder,
  ),
  ...adapt(
    conversion,
    ['ToArray', 'ToList', 'ToDictionary', 'ToDictionaryOfParts', 'ToLookup', 'ToLookupOfParts'],
    showingOrder,
  ),
  ...adapt(
    immediateOperators,
    ['SumOfNumbers', 'SumOfSelected', 'AverageOfNumbers', 'AverageOfSelected'],
    checking('selector', adding),
  ),
  ...adapt(
    immediateOperators,
    ['Min', 'MinOf', 'MinOfNumbers', 'MinOfSelected'],
    checking('selector', needingElements),
  ),
  ...adapt(
    immediateOperators,
    ['Max', 'MaxOf', 'MaxOfNumbers', 'MaxOfSelected'],
    checking('selector', needingElements),
  ),
  ...adapt(searches, ['First', 'Last', 'Single'], orThrow),
  FirstOrDefault: orDefault(searches.First as Operator),
  LastOrDefault: orDefault(searches.Last as Operator),
  SingleOrDefault: orDefault(searches.Single as Operator),
  ElementAtOrDefault: orDefault(elementAt as Operator),

  ElementAt(_element: RuntimeType, source: Source, index: number): Value {
    checkNonNegative(index, 'index');
    const found = elementAt(source, index);
    if (found === undefined) throw argumentOutOfRange('index');
    return found;
  },

  Aggregate(element: RuntimeType, source: Source, func: Func): Value {
    note('partitions');
    const aggregate = needingElements(immediateOperators.Aggregate as Operator);
    return aggregate(element, source, checkNotNull(func, 'func'));
  },

  AggregatePartitions: (
    _element: RuntimeType,
    _total: RuntimeType,
    _result: RuntimeType,
    source: Source,
    seed: Value,
    ...functions: [Func, Func, Func]
  ): Value => aggregatePartitions(source, () => seed, ...functions),

  AggregatePartitionsFromFactory: (
    _element: RuntimeType,
    _total: RuntimeType,
    _result: RuntimeType,
    ...args: Parameters<typeof aggregatePartitions>
  ): Value => aggregatePartitions(...args),

  ForAll(_element: RuntimeType, source: Source, action: Func): void {
    const { build, settings } = planOf(source);
    checkNotNull(action, 'action');
    note('overlap');
    execute(settings, token => build(token).forEach(element => action(element)));
  },
};
