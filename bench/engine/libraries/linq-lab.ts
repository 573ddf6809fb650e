import { engine } from '../../built-engine.ts';
import type { Library } from '../workloads.ts';

const { from } = engine;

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
      .groupBy(r => ({ city: r.city, level: r.level }))
      .select(g => g.count())
      .toArray(),
  distinctStrings: ({ rows }) =>
    from(rows)
      .select(r => r.name)
      .distinct()
      .toArray(),
  sortNumbers: ({ rows }) =>
    from(rows)
      .orderBy(r => r.age)
      .thenBy(r => r.salary)
      .toArray(),
  sortStrings: ({ rows }) =>
    from(rows)
      .orderBy(r => r.city)
      .thenBy(r => r.name)
      .toArray(),
  topTen: ({ rows }) =>
    from(rows)
      .orderBy(r => r.salary)
      .take(10)
      .toArray(),
  join: ({ rows, teams }) =>
    from(rows)
      .join(
        teams,
        r => r.team,
        t => t.id,
        (r, t) => r.age + t.bonus,
      )
      .toArray(),
} satisfies Library;
