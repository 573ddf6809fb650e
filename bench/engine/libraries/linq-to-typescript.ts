import { from, NumberComparer } from 'linq-to-typescript';
import type { Library } from '../workloads.ts';

// It skips distinct and join: both compare every pair, which would take hours at these sizes.
export default {
  whereSelectSum: ({ rows }) =>
    from(rows)
      .where(r => r.age > 40)
      .select(r => r.salary)
      .sum(),
  whereSelectToArray: ({ rows }) =>
    from(rows)
      .where(r => r.level < 5)
      .select(r => r.id)
      .toArray(),
  selectMany: ({ rows }) =>
    from(rows)
      .selectMany(r => r.scores)
      .toArray(),
  selectManyMixed: ({ baskets }) => [
    from(baskets)
      .selectMany(b => b.codes)
      .toArray(),
    from(baskets)
      .selectMany(b => b.prices)
      .toArray(),
    from(baskets)
      .selectMany(b => b.cities)
      .toArray(),
    from(baskets)
      .selectMany(b => b.owners)
      .toArray(),
  ],
  groupByNumber: ({ rows }) =>
    from(rows)
      .groupBy(r => r.team)
      .select(g => g.count())
      .toArray(),
  groupByComposite: ({ rows }) =>
    from(rows)
      .groupBy(r => `${r.city}|${r.level}`)
      .select(g => g.count())
      .toArray(),
  sortNumbers: ({ rows }) =>
    from(rows)
      .orderBy(r => r.age, NumberComparer)
      .thenBy(r => r.salary, NumberComparer)
      .toArray(),
  sortStrings: ({ rows }) =>
    from(rows)
      .orderBy(r => r.city)
      .thenBy(r => r.name)
      .toArray(),
  topTen: ({ rows }) =>
    from(rows)
      .orderBy(r => r.salary, NumberComparer)
      .take(10)
      .toArray(),
} satisfies Library;
