import type { Cell } from './timeline/timeline.ts';

/** The cell that an arrow key leads to: up and down its column, or the nearest in another. */
export function neighbour(
  from: Cell,
  key: string,
  shown: Cell[][],
  topOf: (cell: Cell) => number,
): Cell | undefined {
  const own = shown[from.stage].toSorted((a, b) => topOf(a) - topOf(b));
  const index = own.indexOf(from);
  const distance = (cell: Cell): number => {
    const isLinked = [...cell.links, ...from.links].some(link => [from, cell].includes(link.from));
    return isLinked ? -1 : Math.abs(topOf(cell) - topOf(from));
  };
  const nearest = (columns: Cell[][]): Cell | undefined =>
    columns.find(cells => cells.length > 0)?.toSorted((a, b) => distance(a) - distance(b))[0];
  const targets: Record<string, () => Cell | undefined> = {
    ArrowUp: () => own[index - 1] ?? from,
    ArrowDown: () => own[index + 1] ?? from,
    Home: () => own[0],
    End: () => own.at(-1),
    ArrowLeft: () => nearest(shown.slice(0, from.stage).reverse()) ?? from,
    ArrowRight: () => nearest(shown.slice(from.stage + 1)) ?? from,
  };
  return targets[key]?.();
}
