import { byNumbers, byStrings, groupBy, sizes } from '../by-hand.ts';
import type { Library, Row } from '../workloads.ts';

export default {
  whereSelectSum({ rows }) {
    let sum = 0;
    for (let i = 0; i < rows.length; i++) if (rows[i].age > 40) sum += rows[i].salary;
    return sum;
  },
  whereSelectToArray({ rows }) {
    const ids: number[] = [];
    for (let i = 0; i < rows.length; i++) if (rows[i].level < 5) ids.push(rows[i].id);
    return ids;
  },
  selectMany({ rows }) {
    const scores: number[] = [];
    for (const row of rows) for (const score of row.scores) scores.push(score);
    return scores;
  },
  selectManyMixed({ baskets }) {
    const codes: number[] = [];
    for (const basket of baskets) for (const item of basket.codes) codes.push(item);
    const prices: number[] = [];
    for (const basket of baskets) for (const item of basket.prices) prices.push(item);
    const cities: string[] = [];
    for (const basket of baskets) for (const item of basket.cities) cities.push(item);
    const owners: Row[] = [];
    for (const basket of baskets) for (const item of basket.owners) owners.push(item);
    return [codes, prices, cities, owners];
  },
  groupByNumber({ rows }) {
    const groups = new Map<number, Row[]>();
    for (const row of rows) {
      const group = groups.get(row.team);
      if (group) group.push(row);
      else groups.set(row.team, [row]);
    }
    return sizes(groups);
  },
  groupByComposite({ rows }) {
    const cities = new Map<string, Map<number, Row[]>>();
    for (const row of rows) {
      let levels = cities.get(row.city);
      if (!levels) cities.set(row.city, (levels = new Map()));
      const group = levels.get(row.level);
      if (group) group.push(row);
      else levels.set(row.level, [row]);
    }
    return [...cities.values()].flatMap(sizes);
  },
  distinctStrings({ rows }) {
    const names = new Set<string>();
    for (const row of rows) names.add(row.name);
    return [...names];
  },
  sortNumbers: ({ rows }) => rows.toSorted(byNumbers),
  sortStrings: ({ rows }) => rows.toSorted(byStrings),
  topTen({ rows }) {
    const top: Row[] = [];
    for (const row of rows) {
      if (top.length === 10 && row.salary >= top[9].salary) continue;
      top.splice(top.findLastIndex(other => other.salary <= row.salary) + 1, 0, row);
      top.length = Math.min(top.length, 10);
    }
    return top;
  },
  join({ rows, teams }) {
    const byId = groupBy(teams, team => team.id);
    const results: number[] = [];
    for (const row of rows) {
      const matches = byId.get(row.team);
      if (matches) for (const team of matches) results.push(row.age + team.bonus);
    }
    return results;
  },
} satisfies Library;
