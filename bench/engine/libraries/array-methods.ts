import { byNumbers, byStrings, groupBy, sizes } from '../by-hand.ts';
import type { Library } from '../workloads.ts';

export default {
  whereSelectSum: ({ rows }) =>
    rows
      .filter(r => r.age > 40)
      .map(r => r.salary)
      .reduce((a, b) => a + b, 0),
  whereSelectToArray: ({ rows }) => rows.filter(r => r.level < 5).map(r => r.id),
  selectMany: ({ rows }) => rows.flatMap(r => r.scores),
  selectManyMixed: ({ baskets }) => [
    baskets.flatMap(b => b.codes),
    baskets.flatMap(b => b.prices),
    baskets.flatMap(b => b.cities),
    baskets.flatMap(b => b.owners),
  ],
  groupByNumber: ({ rows }) => sizes(groupBy(rows, r => r.team)),
  groupByComposite: ({ rows }) => sizes(groupBy(rows, r => `${r.city}|${r.level}`)),
  distinctStrings: ({ rows }) => [...new Set(rows.map(r => r.name))],
  sortNumbers: ({ rows }) => rows.toSorted(byNumbers),
  sortStrings: ({ rows }) => rows.toSorted(byStrings),
  topTen: ({ rows }) => rows.toSorted((a, b) => a.salary - b.salary).slice(0, 10),
  join({ rows, teams }) {
    const byId = groupBy(teams, t => t.id);
    return rows.flatMap(r => byId.get(r.team)?.map(t => r.age + t.bonus) ?? []);
  },
} satisfies Library;
