import type { Cell, Timeline } from './timeline.ts';

/** A cell with what it was made from, joined with and turned into, from left to right. */
export function lineageOf({ columns }: Timeline, cell: Cell): Cell[] {
  const cells = columns.flatMap(column => column.cells);
  const before = new Set([cell]);
  for (const { links } of before) for (const { from } of links) before.add(from);
  const after = new Set([cell]);
  for (const each of cells) if (each.links.some(({ from }) => after.has(from))) after.add(each);
  const partners = [...after]
    .filter(({ stage }) => columns[stage].stage.inputs.length > 1)
    .flatMap(({ links }) => links.map(({ from }) => from));
  const all = new Set([...before, ...after, ...partners]);
  return cells.filter(each => all.has(each));
}
