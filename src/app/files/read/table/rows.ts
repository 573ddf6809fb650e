import { numbered } from '../../../data/files/names.ts';
import type { Cell } from './cells.ts';

export type Row = Cell[];

export const isFilled = (cell: Cell | undefined): boolean => cell !== '' && cell !== undefined;

export const filledCount = (row: Row): number => row.filter(isFilled).length;

export const isEmpty = (row: Row): boolean => !row.some(isFilled);

export function indicesWhere(rows: Row[], predicate: (row: Row) => boolean): number[] {
  const indices: number[] = [];
  for (let index = 0; index < rows.length; index++) if (predicate(rows[index])) indices.push(index);
  return indices;
}

/** The most frequent number, and the largest of several. */
export function commonest(numbers: number[]): number {
  const counts = new Map<number, number>();
  for (const number of numbers) counts.set(number, (counts.get(number) ?? 0) + 1);
  return [...counts].sort(([a, ofA], [b, ofB]) => ofB - ofA || b - a)[0]?.[0] ?? 0;
}

/** Tidies the spaces in names, and makes them all different. */
export function uniqueNames(cells: Cell[], fallback: (index: number) => string): string[] {
  const written = cells.map(cell => String(cell).normalize().replace(/\s+/g, ' ').trim());
  const [reserved, used] = [new Set(written), new Set<string>()];
  return written.map((name, index) => {
    const isOwn = name !== '' && !used.has(name);
    const unique = isOwn
      ? name
      : numbered(name || fallback(index), other => reserved.has(other) || used.has(other));
    used.add(unique);
    return unique;
  });
}
