// The operators that run a query for one value. They fail as they do in memory, in the same words.
import { noElements } from '../../../engine/host.ts';
import { type Enumerable, from } from '../../../engine/index.ts';
import { type Plan, planOf, type Provider } from './provider.ts';
import * as sql from './query/build.ts';
import type { Query } from './query/tree.ts';
import { scalarOf } from './translate/convert.ts';
import { apply } from './translate/operators/index.ts';
import type { Operator } from './translate/operators/operator.ts';
import { elementQueries, predicateAndDefault, aggregates } from './translate/operators/results.ts';
import { plain } from './translate/rows.ts';
import { constant, isConstant, type Sequence, type Term } from './translate/term.ts';
import { decoder } from './values.ts';

export type Terminal = (provider: Provider, source: Sequence, args: Term[]) => unknown;

function aggregatePlan(name: string, source: Sequence, args: Term[]): Plan {
  const value = scalarOf(apply(aggregates[name], name, source, args));
  const query: Query =
    value.kind === 'subquery'
      ? value.query
      : { select: sql.selectFrom({ kind: 'unit' }), columns: [{ name: '', sql: value }] };
  const decode = decoder(value);
  const [{ sql: result }] = query.columns;
  if (result.kind !== 'aggregate' || !result.nulls)
    return { query, read: ([cell]) => decode(cell) };

  // NULL means either no rows, which is an error, or only nulls, which is not.
  const count = result.operands[0].nulls
    ? [{ name: '', sql: sql.aggregate('count', 'integer') }]
    : [];
  return {
    query: { ...query, columns: [...query.columns, ...count] },
    read([cell, rows]) {
      if (cell === null && !rows) throw noElements();
      return decode(cell);
    },
  };
}

function aggregateTerminal(name: string): Terminal {
  return (provider, source, args) => [...provider.run(() => aggregatePlan(name, source, args))][0];
}

/** For an average that has more digits than SQLite keeps. Nulls are not counted. */
export function sumAndCountPlan(source: Sequence): Plan<[sum: number | null, count: number]> {
  const { element, ...rows } = plain(source.open());
  const value = scalarOf(element);
  const columns = [
    { name: 'sum', sql: sql.aggregate('sum', 'number', value) },
    { name: 'count', sql: sql.aggregate('count', 'integer', value) },
  ];
  return {
    query: { select: { ...rows, orderBy: [] }, columns },
    read: row => row as [number | null, number],
  };
}

function fetch(
  provider: Provider,
  operator: Operator<Sequence>,
  name: string,
  source: Sequence,
  args: Term[],
): Enumerable<unknown> {
  const few = apply(operator, name, source, args);
  return from([...provider.run(() => planOf(few))]);
}

/** The rows have passed the predicate already, but its presence changes the words of an error. */
const alwaysTrueIfGiven = (predicate: Term | undefined): (() => boolean) | undefined =>
  predicate?.kind === 'lambda' ? () => true : undefined;

function searchTerminals(name: 'first' | 'last' | 'single'): Record<string, Terminal> {
  const orDefault = `${name}OrDefault` as const;
  return {
    [name]: (provider, source, args) =>
      fetch(provider, elementQueries[name], name, source, args)[name](
        alwaysTrueIfGiven(args[0]) as never,
      ),
    [orDefault]: (provider: Provider, source: Sequence, [first, second]: Term[]) => {
      const [predicate, fallback] = predicateAndDefault(
        first ?? constant(undefined),
        second ?? constant(undefined),
      );
      const rows = fetch(
        provider,
        elementQueries[name],
        orDefault,
        source,
        predicate.kind === 'lambda' ? [predicate] : [],
      );
      if (rows.any()) return rows[name](alwaysTrueIfGiven(predicate) as never);
      return isConstant(fallback) ? fallback.value : undefined;
    },
  };
}

function elementTerminal(
  name: string,
  operator: Operator<Sequence>,
  choose: (rows: Enumerable<unknown>) => unknown,
): Record<string, Terminal> {
  return {
    [name]: (provider, source, args) => choose(fetch(provider, operator, name, source, args)),
  };
}

export const terminals: Readonly<Record<string, Terminal>> = {
  ...Object.fromEntries(Object.keys(aggregates).map(name => [name, aggregateTerminal(name)])),
  ...searchTerminals('first'),
  ...searchTerminals('last'),
  ...searchTerminals('single'),
  ...elementTerminal('elementAt', elementQueries.elementAt, rows => rows.elementAt(0)),
  ...elementTerminal('elementAtOrDefault', elementQueries.elementAt, rows => rows.firstOrDefault()),
  ...elementTerminal('minBy', elementQueries.minBy, rows => rows.firstOrDefault()),
  ...elementTerminal('maxBy', elementQueries.maxBy, rows => rows.firstOrDefault()),
};
