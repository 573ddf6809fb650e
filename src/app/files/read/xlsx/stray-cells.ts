import type { Position } from './ranges.ts';

/** How many empty rows or columns set a cell apart from the data. */
const wideGaps = { row: 100, column: 20 };
const maxStrayCells = 10;

/** The rows or columns that hold a single cell each, far behind the largest block of cells. */
function findStrayLines(cells: Position[], axis: keyof Position): Set<number> {
  const counts = new Map<number, number>();
  for (const cell of cells) counts.set(cell[axis], (counts.get(cell[axis]) ?? 0) + 1);

  const blocks: { lines: number[]; size: number }[] = [];
  let previous = -Infinity;
  for (const [line, count] of [...counts].sort(([a], [b]) => a - b)) {
    if (line - previous > wideGaps[axis]) blocks.push({ lines: [], size: 0 });
    const block = blocks[blocks.length - 1];
    block.lines.push(line);
    block.size += count;
    previous = line;
  }

  const largest = blocks.reduce((most, { size }) => Math.max(most, size), 0);
  const strays = blocks
    .slice(blocks.findIndex(({ size }) => size === largest) + 1)
    .filter(({ lines, size }) => size === lines.length && size < largest)
    .flatMap(({ lines }) => lines);
  return new Set(strays.length <= maxStrayCells ? strays : []);
}

/** A few lone cells far below or to the right of all others, as a slip of the keyboard leaves. */
export function findStrayCells<T extends Position>(cells: T[]): Set<T> {
  const rows = findStrayLines(cells, 'row');
  const columns = findStrayLines(
    cells.filter(({ row }) => !rows.has(row)),
    'column',
  );
  return new Set(cells.filter(({ row, column }) => rows.has(row) || columns.has(column)));
}
