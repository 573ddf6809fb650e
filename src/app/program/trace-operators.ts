// What the trace knows of each operator, by the engine's name for it.

/** How what an operator yields relates to what it reads. */
export type Flow =
  | 'source'
  /** Yields the element that it has just read, or drops it. */
  | 'filter'
  /** A filter that first reads all of a second sequence, to compare with. */
  | 'setFilter'
  | 'map'
  | 'flatten'
  | 'join'
  /** Holds elements, and yields them later or in another order. */
  | 'sort'
  /** Holds elements until it knows how far from the end they are. */
  | 'window'
  | 'group'
  /** The user's own operator, which may do any of the above. */
  | 'iterator'
  /** Gives a value, at once. */
  | 'fold'
  /** A fold whose value is one of the elements. */
  | 'pick';

/** What an argument is for. All but `sequence` are callbacks. */
export type Role = 'sequence' | 'test' | 'key' | 'innerKey' | 'element' | 'result' | 'total';

export interface Operator {
  flow: Flow;
  /** By position. An argument without a role, such as a seed or a comparer, is left alone. */
  roles: (Role | undefined)[];
}

const table: [Flow, string, ...Operator['roles']][] = [
  ['filter', 'where takeWhile skipWhile', 'test'],
  ['filter', 'take skip ofType distinct append prepend defaultIfEmpty'],
  ['filter', 'toAsyncEnumerable withCancellation'],
  ['filter', 'distinctBy', 'key'],
  ['filter', 'concat union', 'sequence'],
  ['filter', 'unionBy', 'sequence', 'key'],
  ['setFilter', 'except intersect', 'sequence'],
  ['setFilter', 'exceptBy intersectBy', 'sequence', 'key'],
  ['map', 'select', 'result'],
  ['map', 'cast index'],
  ['map', 'zip', 'sequence', 'result'],
  ['flatten', 'selectMany', 'element', 'result'],
  ['join', 'join leftJoin rightJoin fullJoin groupJoin', 'sequence', 'key', 'innerKey', 'result'],
  ['sort', 'orderBy orderByDescending thenBy thenByDescending', 'key'],
  ['sort', 'order orderDescending reverse shuffle'],
  ['window', 'takeLast skipLast'],
  ['group', 'groupBy', 'key', 'element', 'result'],
  ['group', 'countBy', 'key'],
  ['group', 'aggregateBy', 'key', undefined, 'total'],
  ['group', 'chunk'],
  ['pick', 'first firstOrDefault last lastOrDefault single singleOrDefault', 'test'],
  ['pick', 'elementAt elementAtOrDefault'],
  ['pick', 'min max minBy maxBy minByWithTies maxByWithTies', 'key'],
  ['fold', 'any all count longCount', 'test'],
  ['fold', 'sum average forEach', 'element'],
  ['fold', 'aggregate', undefined, 'total'],
  ['fold', 'toDictionary toLookup', 'key', 'element'],
  ['fold', 'sequenceEqual', 'sequence'],
  ['fold', 'contains toArray toList toHashSet toOutput'],
];

const operators = new Map(
  table.flatMap(([flow, names, ...roles]) =>
    names.split(' ').map((name): [string, Operator] => [name, { flow, roles }]),
  ),
);

/** `sumAsync` is traced like `sum`. */
export const baseName = (name: string): string => name.replace(/Async$/, '');

export const isTraced = (name: string): boolean => operators.has(baseName(name));

export const isImmediate = (flow: Flow): boolean => flow === 'fold' || flow === 'pick';

/** The usual overload of an operator that `isTraced`. */
export const operatorNamed = (name: string): Operator => operators.get(baseName(name)) as Operator;
