import {
  hasKind,
  isPacked,
  pairType,
  unpack,
  type CollectionNode,
  type Item,
  type ValueNode,
} from '../snapshot/nodes.ts';

/** A collection as rows and columns. */
export interface Table {
  readonly form: 'objects' | 'pairs' | 'groups' | 'tuples' | 'values';
  readonly columns: readonly TableColumn[];
  readonly rowCount: number;
  /** The element of a row that has no cells, such as a null among objects. */
  spanningValueAt(row: number): ValueNode | undefined;
}

export interface TableColumn {
  readonly name: string;
  /** Set when the column is one property of a wider value: `key` for `key.city`. */
  readonly parent?: string;
  /** Set when the column says something about the element, and is not one of its values. */
  readonly role?: 'key' | 'class' | 'count' | 'items';
  /** Undefined where the row has no such property. */
  cellAt(row: number): ValueNode | undefined;
}

export function fullName({ parent, name }: TableColumn): string {
  return parent === undefined ? name : `${parent}.${name}`;
}

/** Tells a column from the others, also after more have arrived. */
export function idOf(column: TableColumn): string {
  return JSON.stringify([column.role, column.parent, column.name]);
}

const maxTupleLength = 8;
const maxSpreadColumns = 12;
const maxSparseColumns = 40;

const tables = new WeakMap<CollectionNode, Table>();

export function tableOf(node: CollectionNode): Table {
  const table = tables.get(node) ?? layOut(node);
  tables.set(node, table);
  return table;
}

function layOut(node: CollectionNode): Table {
  const { items, shapes = [] } = node;
  const table = (form: Table['form'], columns: TableColumn[]): Table => ({
    form,
    columns,
    rowCount: items.length,
    spanningValueAt: row => (form !== 'objects' || isPacked(items[row]) ? undefined : items[row]),
  });
  const spread = (column: TableColumn): TableColumn[] => spreadObjects(column, items.length);

  if (items.length > 0 && items.every(isGrouping)) {
    return table('groups', groupColumns(items).flatMap(spread));
  }
  if (items.every(isPacked) && shapes.length === 1 && shapes[0].type === pairType) {
    const [key, value] = propertyColumns(node);
    return table('pairs', [...spread({ ...key, role: 'key' }), ...spread(value)]);
  }
  if (areTuples(items)) return table('tuples', tupleColumns(items).flatMap(spread));
  if (shareColumns(node)) return table('objects', [...classColumn(node), ...propertyColumns(node)]);
  return table('values', [{ name: 'value', cellAt: row => unpack(items[row], node) }]);
}

function isGrouping(item: Item): item is CollectionNode {
  return hasKind(item, 'collection') && item.key !== undefined;
}

/** How many elements a collection has, where that is known. */
export function totalOf({ items, end }: CollectionNode): number | undefined {
  if (!end) return items.length;
  return end.kind === 'cut' && typeof end.total === 'number' ? end.total : undefined;
}

function groupColumns(groups: readonly CollectionNode[]): TableColumn[] {
  return [
    { name: 'key', role: 'key', cellAt: row => groups[row].key },
    { name: 'count', role: 'count', cellAt: row => totalOf(groups[row]) },
    { name: 'items', role: 'items', cellAt: row => groups[row] },
  ];
}

/**
 * Tuples are arrays too. What tells those of `zip` or `index` from the arrays of `chunk` is that
 * their positions hold different kinds of value.
 */
function areTuples(items: readonly Item[]): items is CollectionNode[] {
  const first = items.at(0);
  if (!hasKind(first, 'collection')) return false;
  const { length } = first.items;
  const fits = (item: Item): item is CollectionNode =>
    hasKind(item, 'collection') &&
    item.type === 'Array' &&
    !item.end &&
    item.items.length === length;
  const isMixed = (tuple: CollectionNode): boolean => new Set(tuple.items.map(valueKind)).size > 1;
  return length <= maxTupleLength && items.every(fits) && items.some(isMixed);
}

function valueKind(item: Item): string {
  if (isPacked(item)) return `shape ${item[0]}`;
  return item !== null && typeof item === 'object' ? item.kind : typeof item;
}

function tupleColumns(tuples: readonly CollectionNode[]): TableColumn[] {
  return tuples[0].items.map((_, position) => ({
    name: `[${position}]`,
    cellAt: row => unpack(tuples[row].items[position], tuples[row]),
  }));
}

/** Objects make a table unless they have next to nothing in common. */
function shareColumns({ shapes = [] }: CollectionNode): boolean {
  const columns = new Set(shapes.flatMap(shape => shape.keys)).size;
  const widest = shapes.reduce((most, shape) => Math.max(most, shape.keys.length), 0);
  return columns > 0 && columns <= Math.max(maxSparseColumns, widest * 2);
}

function propertyColumns({ items, shapes = [] }: CollectionNode): TableColumn[] {
  const positions = shapes.map(shape => new Map(shape.keys.map((key, index) => [key, index + 1])));
  return [...new Set(shapes.flatMap(shape => shape.keys))].map(name => ({
    name,
    cellAt(row) {
      const item = items[row];
      if (!isPacked(item)) return undefined;
      const position = positions[item[0]].get(name);
      return position === undefined ? undefined : item[position];
    },
  }));
}

/** Rows of several classes say which each is. One class is named in the header. */
function classColumn({ items, shapes = [] }: CollectionNode): TableColumn[] {
  if (new Set(shapes.map(shape => shape.type)).size < 2) return [];
  const cellAt = (row: number): string | undefined => {
    const item = items[row];
    return isPacked(item) ? (shapes[item[0]].type ?? 'Object') : undefined;
  };
  return [{ name: 'class', role: 'class', cellAt }];
}

/** A column of objects, such as composite keys, reads better as a column for each property. */
function spreadObjects(column: TableColumn, rowCount: number): TableColumn[] {
  const names = new Set<string>();
  for (let row = 0; row < rowCount; row++) {
    const cell = column.cellAt(row);
    if (!hasKind(cell, 'object') || cell.cut) return [column];
    for (const key of cell.keys) names.add(key);
    if (names.size === 0 || names.size > maxSpreadColumns) return [column];
  }
  return [...names].map(name => ({
    name,
    parent: column.name,
    role: column.role,
    cellAt(row) {
      const cell = column.cellAt(row);
      return hasKind(cell, 'object') ? cell.values[cell.keys.indexOf(name)] : undefined;
    },
  }));
}
