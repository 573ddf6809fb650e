import Enumerable from 'linq';
import type { Library } from '../workloads.ts';

export default {
  whereSelectSum: ({ rows }) =>
    Enumerable.from(rows)
      .where(r => r.age > 40)
      .select(r => r.salary)
      .sum(),
  whereSelectToArray: ({ rows }) =>
    Enumerable.from(rows)
      .where(r => r.level < 5)
      .select(r => r.id)
      .toArray(),
  selectMany: ({ rows }) =>
    Enumerable.from(rows)
      .selectMany(r => r.scores)
      .toArray(),
  selectManyMixed: ({ baskets }) => [
    Enumerable.from(baskets)
      .selectMany(b => b.codes)
      .toArray(),
    Enumerable.from(baskets)
      .selectMany(b => b.prices)
      .toArray(),
    Enumerable.from(baskets)
      .selectMany(b => b.cities)
      .toArray(),
    Enumerable.from(baskets)
      .selectMany(b => b.owners)
      .toArray(),
  ],
  groupByNumber: ({ rows }) =>
    Enumerable.from(rows)
      .groupBy(r => r.team)
      .select(g => g.count())
      .toArray(),
  groupByComposite: ({ rows }) =>
    Enumerable.from(rows)
      .groupBy(r => `${r.city}|${r.level}`)
      .select(g => g.count())
      .toArray(),
  distinctStrings: ({ rows }) =>
    Enumerable.from(rows)
      .select(r => r.name)
      .distinct()
      .toArray(),
  sortNumbers: ({ rows }) =>
    Enumerable.from(rows)
      .orderBy(r => r.age)
      .thenBy(r => r.salary)
      .toArray(),
  sortStrings: ({ rows }) =>
    Enumerable.from(rows)
      .orderBy(r => r.city)
      .thenBy(r => r.name)
      .toArray(),
  topTen: ({ rows }) =>
    Enumerable.from(rows)
      .orderBy(r => r.salary)
      .take(10)
      .toArray(),
  join: ({ rows, teams }) =>
    Enumerable.from(rows)
      .join(
        teams,
        r => r.team,
        t => t.id,
        (r, t) => r.age + t.bonus,
      )
      .toArray(),
} satisfies Library;
