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

/** Four arrays of 0 to 4 elements. V8 stores each kind of element in a different way. */
export interface Basket {
  codes: number[];
  prices: number[];
  cities: string[];
  owners: Row[];
}

export interface Data {
  rows: Row[];
  teams: Team[];
  baskets: Basket[];
}

export const workloadTitles = {
  whereSelectSum: 'where, select, sum',
  whereSelectToArray: 'where, select, toArray',
  selectMany: 'selectMany',
  selectManyMixed: 'selectMany, four kinds of short array',
  groupByNumber: 'groupBy a number',
  groupByComposite: 'groupBy a composite key',
  distinctStrings: 'distinct strings',
  sortNumbers: 'orderBy, thenBy numbers',
  sortStrings: 'orderBy, thenBy strings',
  topTen: 'orderBy, take(10)',
  join: 'join',
};

type Elements = number[] | string[] | Row[];

export type Workload = keyof typeof workloadTitles;

export const workloads = Object.keys(workloadTitles) as Workload[];

/** Grouping workloads answer with the sizes of their groups, in any order. */
export type Answer = number | Elements | Elements[];

export type Library = Partial<Record<Workload, (data: Data) => Answer>>;

/** Park and Miller's generator: the same rows in every process. */
function randomBelow(): (limit: number) => number {
  let state = 1;
  return limit => (state = (state * 48271) % 2147483647) % limit;
}

export function makeData(size: number): Data {
  const below = randomBelow();
  // Capitalised words sort the same in English and by code unit. So the other libraries may keep
  // their default comparison, which is the cheaper one.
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
  const few = <T>(create: () => T): T[] => Array.from({ length: below(5) }, create);
  return {
    rows,
    teams: Array.from({ length: 800 }, (_, id) => ({ id, bonus: below(100) })),
    baskets: Array.from({ length: size / 2 }, () => ({
      codes: few(() => below(1000)),
      prices: few(() => below(1000) + 0.5),
      cities: few(() => cities[below(cities.length)]),
      owners: few(() => rows[below(1000)]),
    })),
  };
}
