import _ from 'lodash';
import type { Library } from '../workloads.ts';

export default {
  whereSelectSum: ({ rows }) =>
    _(rows)
      .filter(r => r.age > 40)
      .map(r => r.salary)
      .sum(),
  whereSelectToArray: ({ rows }) =>
    _(rows)
      .filter(r => r.level < 5)
      .map(r => r.id)
      .value(),
  selectMany: ({ rows }) => _.flatMap(rows, r => r.scores),
  selectManyMixed: ({ baskets }) => [
    _.flatMap(baskets, b => b.codes),
    _.flatMap(baskets, b => b.prices),
    _.flatMap(baskets, b => b.cities),
    _.flatMap(baskets, b => b.owners),
  ],
  groupByNumber: ({ rows }) =>
    _.map(
      _.groupBy(rows, r => r.team),
      g => g.length,
    ),
  groupByComposite: ({ rows }) =>
    _.map(
      _.groupBy(rows, r => `${r.city}|${r.level}`),
      g => g.length,
    ),
  distinctStrings: ({ rows }) => _.uniq(_.map(rows, r => r.name)),
  sortNumbers: ({ rows }) => _.sortBy(rows, [r => r.age, r => r.salary]),
  sortStrings: ({ rows }) => _.sortBy(rows, [r => r.city, r => r.name]),
  topTen: ({ rows }) =>
    _.take(
      _.sortBy(rows, r => r.salary),
      10,
    ),
  join({ rows, teams }) {
    const byId = _.groupBy(teams, t => t.id);
    return _.flatMap(rows, r => _.map(byId[r.team], t => r.age + t.bonus));
  },
} satisfies Library;
