// `Sum`, `Average`, `Min` and `Max`, whose results depend on the type of the values.
import { noElements } from '../../../../../../engine/host.ts';
import { withoutNullable } from '../../core/boxing.ts';
import { checkNotNull, overflow } from '../../core/failures.ts';
import type { RuntimeType } from '../../core/runtime-type.ts';
import type { Value } from '../../core/type-spec.ts';
import { Decimal } from '../numbers/decimal.ts';
import { decimalType, doubleType, floatType, intType, longType } from '../numbers/types.ts';
import {
  type Elements,
  type Func,
  identity,
  type Order,
  orderOf,
  type Query,
  queryOf,
} from './arguments.ts';

/** Reduces the values that `selector` gives, which are of `type`. */
type Reducer = (type: RuntimeType, query: Query, selector: Func) => Value;

/** What there is instead of a result, when there are no values. */
function nothing(type: RuntimeType): null {
  if (type.defaultValue() === null) return null;
  throw noElements();
}

// Integers overflow as soon as their running total does, even if later values would bring it back.

function sumInts(query: Query, selector: Func<number | null>): number {
  let total = 0;
  return query.sum(element => {
    const value = selector(element);
    total += value ?? 0;
    if ((total | 0) !== total) throw overflow();
    return value;
  });
}

function sumLongs(query: Query, selector: Func<bigint | null>): bigint {
  let total = 0n;
  const sum = query.sum(element => {
    const value = selector(element);
    total += value ?? 0n;
    if (BigInt.asIntN(64, total) !== total) throw overflow();
    return value;
  });
  return BigInt(sum);
}

const sumDecimals = (query: Query, selector: Func<Decimal | null>): Decimal =>
  query.aggregate(new Decimal(), (total, element) => {
    const value = selector(element);
    return value === null ? total : total.add(value);
  });

const sum: Reducer = (type, query, selector) => {
  switch (withoutNullable(type)) {
    case intType:
      return sumInts(query, selector as Func<number>);
    case longType:
      return sumLongs(query, selector as Func<bigint>);
    case decimalType:
      return sumDecimals(query, selector as Func<Decimal>);
    case floatType:
      // .NET adds floats as doubles, and rounds once.
      return Math.fround(query.sum(selector as Func<number>));
    default:
      return query.sum(selector as Func<number>);
  }
};

const average: Reducer = (type, query, selector) => {
  const kind = withoutNullable(type);
  let count = 0;
  const totalType = kind === longType || kind === decimalType ? kind : doubleType;
  const total = sum(totalType, query, element => {
    const value = selector(element);
    if (value !== null) count++;
    return value;
  });
  if (count === 0) return nothing(type);
  if (total instanceof Decimal) return total.divide(Decimal.fromInteger(count));
  const mean = Number(total) / count;
  return kind === floatType ? Math.fround(mean) : mean;
};

type Extreme = 'minBy' | 'maxBy';

/** Unlike `min` and `max`, these two methods leave it to the caller what an empty sequence gives. */
const extremeBy =
  (method: Extreme) =>
  (
    element: RuntimeType,
    key: RuntimeType,
    source: Elements,
    keySelector: Func,
    comparer?: Order,
  ): Value => {
    const found = queryOf(source)[method](keySelector, orderOf(key, comparer));
    return found === undefined ? nothing(element) : found;
  };

const extreme =
  (method: Extreme) =>
  (element: RuntimeType, source: Elements, comparer?: Order): Value =>
    extremeBy(method)(element, element, source, identity, comparer);

const extremeOf =
  (method: Extreme) =>
  (_element: RuntimeType, result: RuntimeType, source: Elements, selector: Func): Value =>
    extreme(method)(result, queryOf(source).select(selector));

const least: Reducer = (type, query, selector) => extreme('minBy')(type, query.select(selector));
const greatest: Reducer = (type, query, selector) => extreme('maxBy')(type, query.select(selector));

/** The overloads for `IEnumerable<int>` and the like, which pass that type. */
const ofNumbers =
  (reduce: Reducer) =>
  ({ typeArguments }: RuntimeType, source: Elements): Value =>
    reduce(typeArguments[0], queryOf(source), identity);

/** The overloads for a `Func<TSource, int>` and the like, or for its expression tree. */
const ofSelected =
  (reduce: Reducer) =>
  (_element: RuntimeType, source: Elements, selectorType: RuntimeType, selector: Func): Value => {
    const func =
      selectorType.spec.kind === 'delegate' ? selectorType : selectorType.typeArguments[0];
    return reduce(func.typeArguments[1], queryOf(source), checkNotNull(selector, 'selector'));
  };

export const numeric = {
  SumOfNumbers: ofNumbers(sum),
  SumOfSelected: ofSelected(sum),
  AverageOfNumbers: ofNumbers(average),
  AverageOfSelected: ofSelected(average),
  MinOfNumbers: ofNumbers(least),
  MinOfSelected: ofSelected(least),
  MaxOfNumbers: ofNumbers(greatest),
  MaxOfSelected: ofSelected(greatest),
  Min: extreme('minBy'),
  Max: extreme('maxBy'),
  MinOf: extremeOf('minBy'),
  MaxOf: extremeOf('maxBy'),
  MinBy: extremeBy('minBy'),
  MaxBy: extremeBy('maxBy'),
};
