import Lazy from 'lazy.js';
import type { Library, Row, Team } from '../workloads.ts';

/** The published types lack callbacks for `groupBy`, and stop at `flatten` and `toObject`. */
interface Sequence<T> {
  filter(predicate: (item: T) => boolean): Sequence<T>;
  map<R>(selector: (item: T) => R): Sequence<R>;
  flatten<R>(this: Sequence<R[]>): Sequence<R>;
  groupBy(key: (item: T) => unknown): { toObject(): Record<string, T[]> };
  sortBy(key: (item: T) => unknown): Sequence<T>;
  uniq(): Sequence<T>;
  take(count: number): Sequence<T>;
  sum(): number;
  toArray(): T[];
}

const lazy = Lazy as unknown as <T>(items: T[]) => Sequence<T>;

function sizes(rows: Row[], key: (row: Row) => unknown): number[] {
  return Object.values(lazy(rows).groupBy(key).toObject()).map(group => group.length);
}

export default {
  whereSelectSum: ({ rows }) =>
    lazy(rows)
      .filter(r => r.age > 40)
      .map(r => r.salary)
      .sum(),
  whereSelectToArray: ({ rows }) =>
    lazy(rows)
      .filter(r => r.level < 5)
      .map(r => r.id)
      .toArray(),
  selectMany: ({ rows }) =>
    lazy(rows)
      .map(r => r.scores)
      .flatten()
      .toArray(),
  selectManyMixed: ({ baskets }) => [
    lazy(baskets)
      .map(b => b.codes)
      .flatten()
      .toArray(),
    lazy(baskets)
      .map(b => b.prices)
      .flatten()
      .toArray(),
    lazy(baskets)
      .map(b => b.cities)
      .flatten()
      .toArray(),
    lazy(baskets)
      .map(b => b.owners)
      .flatten()
      .toArray(),
  ],
  groupByNumber: ({ rows }) => sizes(rows, r => r.team),
  groupByComposite: ({ rows }) => sizes(rows, r => `${r.city}|${r.level}`),
  distinctStrings: ({ rows }) =>
    lazy(rows)
      .map(r => r.name)
      .uniq()
      .toArray(),
  sortNumbers: ({ rows }) =>
    lazy(rows)
      .sortBy(r => r.salary)
      .sortBy(r => r.age)
      .toArray(),
  sortStrings: ({ rows }) =>
    lazy(rows)
      .sortBy(r => r.name)
      .sortBy(r => r.city)
      .toArray(),
  topTen: ({ rows }) =>
    lazy(rows)
      .sortBy(r => r.salary)
      .take(10)
      .toArray(),
  join({ rows, teams }) {
    const byId: Record<number, Team[] | undefined> = lazy(teams)
      .groupBy(t => t.id)
      .toObject();
    return lazy(rows)
      .map(r => byId[r.team]?.map(t => r.age + t.bonus) ?? [])
      .flatten()
      .toArray();
  },
} satisfies Library;
