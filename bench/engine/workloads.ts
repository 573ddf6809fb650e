export interface Row {
  id: number;
  /** One of 1,000. */
  team: number;
  /** One of 100; with `level`, one of 1,000 pairs. */
  city: string;
  level: number;
  age: number;
  salary: number;
  /** Each occurs about four times. */
  name: string;
  scores: number[];
}

export interface Team {
  id: number;
  bonus: number;
}

export interface Data {
  rows: Row[];
  teams: Team[];
  /** The same rows, ten to an array. */
  tens: Row[][];
}

export const allWorkloads = {
  whereSelectSum: 'where, select, sum',
  whereSelectToArray: 'where, select, toArray',
  selectMany: 'selectMany',
  groupByNumber: 'groupBy a number',
  groupByComposite: 'groupBy a composite key',
  distinctStrings: 'distinct strings',
  sortNumbers: 'orderBy, thenBy numbers',
  sortStrings: 'orderBy, thenBy strings',
  topTen: 'orderBy, take(10)',
  join: 'join',
  smallQueries: 'queries over ten rows',
};

export type Workload = keyof typeof allWorkloads;

/** Grouping workloads answer with the sizes of their groups, in any order. */
export type Answer = number | number[] | string[] | Row[];

export type Library = Partial<Record<Workload, (data: Data) => Answer>>;

/** Park and Miller's generator: the same rows in every process. */
function randomBelow(): (limit: number) => number {
  let state = 1;
  return limit => (state = (state * 48271) % 2147483647) % limit;
}

export function makeData(size: number): Data {
  const below = randomBelow();
  // A capital and then small letters: English order and code-unit order agree on such words, so
  // the other libraries may keep their default comparison, which is the cheaper one.
  const word = (): string =>
    String.fromCharCode(
      65 + below(26),
      ...Array.from({ length: 5 + below(6) }, () => 97 + below(26)),
    );
  const cities = Array.from({ length: 100 }, word);
  const names = Array.from({ length: size / 4 }, word);
  const rows = Array.from({ length: size }, (_, id) => ({
    id,
    team: below(1000),
    city: cities[below(cities.length)],
    level: below(10),
    age: 20 + below(45),
    salary: 20_000 + below(10_000_000) / 100,
    name: names[below(names.length)],
    scores: [below(100), below(100), below(100)],
  }));
  return {
    rows,
    teams: Array.from({ length: 800 }, (_, id) => ({ id, bonus: below(100) })),
    tens: Array.from({ length: size / 10 }, (_, index) => rows.slice(index * 10, index * 10 + 10)),
  };
}

export function sumOver(tens: Row[][], query: (ten: Row[]) => number): number {
  let total = 0;
  for (const ten of tens) total += query(ten);
  return total;
}
