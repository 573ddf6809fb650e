import type { ReactNode } from 'react';
import { type Grid, type Layout, metrics } from './layout.ts';
import { type Cell, fateAt } from './story/story.ts';

interface WiresProps {
  cells: Cell[];
  grid: Grid;
  layout: Layout;
  position: number;
  topOf(cell: Cell): number;
  isLit(from: Cell, to: Cell, at: number): boolean;
}

const middle = (metrics.line + metrics.padding) / 2;

/** The lines from each element to what was made of it. */
export function Wires({ cells, grid, layout, position, topOf, isLit }: WiresProps): ReactNode {
  const paths = { passed: '', dropped: '', lit: '' };
  const { width, gutter } = grid;
  const pitch = width + gutter;
  for (const cell of cells) {
    for (const { from, at } of cell.links) {
      if (at > position) continue;
      const fate = fateAt(cell, position) === 'dropped' ? 'dropped' : 'passed';
      const kind = isLit(from, cell, at) ? 'lit' : fate;
      const [left, right] = [from.stage * pitch + width, cell.stage * pitch];
      const [start, end] = [topOf(from) + middle, topOf(cell) + middle];
      const bend = right - gutter / 2;
      // One that passes behind another column would seem to come from there.
      const isBlocked = layout.bottoms.some(
        (bottom, stage) =>
          from.stage < stage &&
          stage < cell.stage &&
          layout.starts[stage] <= start &&
          start < bottom,
      );
      if (isBlocked && kind !== 'lit') continue;
      paths[kind] +=
        `M${left} ${start}H${right - gutter}C${bend} ${start} ${bend} ${end} ${right} ${end}`;
    }
  }
  return (
    <svg className="trace-wires" aria-hidden>
      {Object.entries(paths).map(([kind, path]) => (
        <path key={kind} data-kind={kind} d={path} />
      ))}
    </svg>
  );
}
