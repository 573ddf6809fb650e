// The operators that give one value.
import { elementBounds, isFromEnd } from '../../../../../engine/host.ts';
import type { IndexFromEnd } from '../../../../../engine/index.ts';
import { Untranslatable } from '../../errors.ts';
import * as sql from '../../query/build.ts';
import { isPaged } from '../../query/inspect.ts';
import type { Sql } from '../../query/tree.ts';
import { asFalse, asUndefined, isNumeric } from '../../values.ts';
import { areAlike, equalValues } from '../comparisons.ts';
import { presentText, scalarOf, textOf } from '../convert.ts';
import { nest, take } from '../rows.ts';
import { choose, flattened, holdsSequence, mapScalars } from '../shapes.ts';
import {
  countAggregation,
  existsIn,
  hasAny,
  aggregateOver,
  type Aggregation,
} from '../aggregation.ts';
import {
  constant,
  isOmitted,
  type Rows,
  scalar,
  sequence,
  type Sequence,
  type Term,
} from '../term.ts';
import { between, filtered, mapped, reverse, sort, sortKeys } from './basics.ts';
import { known, lambda, type Operator, type Operators, optionalLambda } from './operator.ts';

function matching(source: Sequence, predicate: Term): Sequence {
  return isOmitted(predicate) ? source : filtered(source, lambda(predicate, 'predicate').test);
}

function numbersOf({ element }: Rows): Sql {
  const value = scalarOf(element);
  if (isNumeric(value.type) || value.type === 'null') return value;
  throw new Untranslatable('only numbers can be added up');
}

function aggregateOf(
  name: string,
  operandOf: (rows: Rows) => Sql,
  finish?: Aggregation['finish'],
): Operator {
  const aggregation: Aggregation = {
    over(rows) {
      const operand = operandOf(rows);
      const type = name === 'avg' ? 'number' : operand.type;
      return { ...sql.aggregate(name, type, operand), nulls: asUndefined };
    },
    takesDistinct: () => true,
    finish,
  };
  return (source, selector) => {
    const select = optionalLambda(selector, 'selector');
    return scalar(aggregateOver(select ? mapped(source, select.call) : source, aggregation));
  };
}

export function contains(source: Sequence, item: Term): Sql {
  const rows = source.open();
  const isSingle = (term: Term): boolean => term.kind === 'scalar';
  if (isSingle(rows.element) && isSingle(item) && !source.members) {
    const [value, column] = [scalarOf(item), scalarOf(rows.element)];
    const suitsIn = areAlike(value, column) && !(value.nulls && column.nulls);
    const list = sql.subquery(isPaged(rows) ? rows : { ...rows, orderBy: [] }, column);
    if (suitsIn)
      return {
        ...sql.compare(value, 'IN', list),
        nulls: (value.nulls || column.nulls) && asFalse,
      };
  }
  return hasAny(filtered(source, element => equalValues(element, item)));
}

const count: Operator = (source, predicate) =>
  scalar(aggregateOver(matching(source, predicate), countAggregation));

export const aggregates: Operators = {
  count,
  longCount: count,
  sum: aggregateOf('sum', numbersOf, sum =>
    sql.coalesce(sum, sql.integer(0), sum.type === 'null' ? 'integer' : sum.type),
  ),
  average: aggregateOf('avg', numbersOf),
  min: aggregateOf('min', ({ element }) => scalarOf(element)),
  max: aggregateOf('max', ({ element }) => scalarOf(element)),
  any: (source, predicate) => scalar(hasAny(matching(source, predicate))),
  all(source, predicate) {
    const { test } = lambda(predicate, 'predicate');
    return scalar(sql.not(hasAny(filtered(source, element => sql.not(test(element))))));
  },
  contains: (source, item) => scalar(contains(source, item)),
};

export function joinText(source: Sequence, separator: Term): Term {
  const empty = sql.quoted('');
  const over: Aggregation['over'] = ({ element, orderBy }) => {
    const text = sql.coalesce(presentText(scalarOf(element)), empty);
    const separatorText = textOf(isOmitted(separator) ? constant(',') : separator);
    return {
      ...sql.aggregate('group_concat', 'string', text, separatorText),
      orderBy,
      nulls: asUndefined,
    };
  };
  return scalar(aggregateOver(source, { over, finish: text => sql.coalesce(text, empty) }));
}

const limited = (source: Sequence, count: number, arrange = (rows: Rows) => rows): Sequence =>
  sequence(() => take(arrange(source.open()), count, true));

function elementAt(source: Sequence, index: Term): Sequence {
  const position = known(index) as number | IndexFromEnd;
  if (!isFromEnd(position)) return between(source, elementBounds(position));
  return between(
    sequence(() => reverse(source.open())),
    elementBounds(position.fromEnd - 1),
  );
}

function minOrMaxBy(isDescending: boolean): Operator<Sequence> {
  return (source, keySelector) => {
    const { call } = lambda(keySelector, 'keySelector');
    const keys = (element: Term): Sql[] => {
      const key = call(element);
      // A null key must lose, but it sorts first.
      const isMissing =
        key.kind === 'scalar' && !isDescending ? sql.isNull(scalarOf(key)) : sql.falseValue;
      return [scalar(isMissing), key].flatMap(sortKeys);
    };
    return limited(source, 1, rows => sort(rows, keys, isDescending));
  };
}

/** For each operator that picks an element: a query for the one or two rows that it needs. */
export const elementQueries: Operators<Sequence> = {
  first: (source, predicate) => limited(matching(source, predicate), 1),
  last: (source, predicate) => limited(matching(source, predicate), 1, reverse),
  single: (source, predicate) => limited(matching(source, predicate), 2),
  elementAt,
  minBy: minOrMaxBy(false),
  maxBy: minOrMaxBy(true),
};

/** Reads the arguments of an `…OrDefault`, which may have a predicate, a default, or both. */
export function predicateAndDefault(first: Term, second: Term): [Term, Term] {
  return first.kind === 'lambda' || !isOmitted(second)
    ? [first, second]
    : [constant(undefined), first];
}

/** Inside a lambda. A statement cannot throw, so finding nothing gives undefined. */
function elementOf(source: Sequence, fallback: Term = constant(undefined)): Term {
  const only = limited(source, 1, rows => (rows.distinct ? nest(rows) : rows));
  const rows = only.open();
  const element = holdsSequence(rows.element) ? rows.element : flattened(rows.element);
  const value = mapScalars(element, field => sql.subquery(rows, field, field.nulls | asUndefined));
  const isPresent = existsIn(source.open());
  if (!isOmitted(fallback)) return choose(isPresent, value, fallback);
  if (value.kind === 'optional') {
    return {
      ...value,
      isPresent: sql.definite(value.isPresent),
      nulls: value.nulls | asUndefined,
      only,
    };
  }
  const isWhole = value.kind === 'record' || value.kind === 'sequence';
  return isWhole ? { kind: 'optional', isPresent, nulls: asUndefined, value, only } : value;
}

const nestedElement =
  (name: string): Operator =>
  (source, argument) =>
    elementOf(elementQueries[name](source, argument));

function nestedElementOrDefault(name: string): Operator {
  return (source, first, second) => {
    const [predicate, fallback] = predicateAndDefault(first, second);
    return elementOf(elementQueries[name](source, predicate), fallback);
  };
}

export const elements: Operators = {
  ...Object.fromEntries(Object.keys(elementQueries).map(name => [name, nestedElement(name)])),
  firstOrDefault: nestedElementOrDefault('first'),
  lastOrDefault: nestedElementOrDefault('last'),
  singleOrDefault: nestedElementOrDefault('single'),
  elementAtOrDefault: nestedElement('elementAt'),
};
