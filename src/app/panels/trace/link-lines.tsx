import type { ReactNode } from 'react';
import type { Grid } from './grid.ts';
import { type Layout, metrics } from './layout.ts';
import { type Cell, statusAt } from './timeline/timeline.ts';

interface LinkLinesProps {
  cells: Cell[];
  grid: Grid;
  layout: Layout;
  position: number;
  topOf(cell: Cell): number;
  isHighlighted(from: Cell, to: Cell, at: number): boolean;
}

const middle = (metrics.line + metrics.padding) / 2;

/** The lines from each element to what was made of it. */
export function LinkLines({
  cells,
  grid,
  layout,
  position,
  topOf,
  isHighlighted,
}: LinkLinesProps): ReactNode {
  const paths = { passed: '', dropped: '', highlighted: '' };
  const { widths, lefts, gutter } = grid;
  for (const cell of cells) {
    for (const { from, at } of cell.links) {
      if (at > position) continue;
      const status = statusAt(cell, position) === 'dropped' ? 'dropped' : 'passed';
      const kind = isHighlighted(from, cell, at) ? 'highlighted' : status;
      const [left, right] = [lefts[from.stage] + widths[from.stage], lefts[cell.stage]];
      const [start, end] = [topOf(from) + middle, topOf(cell) + middle];
      const bend = right - gutter / 2;
      // A line that passes behind another column would seem to come from there.
      const isBlocked = layout.bottoms.some(
        (bottom, stage) =>
          from.stage < stage &&
          stage < cell.stage &&
          layout.starts[stage] <= start &&
          start < bottom,
      );
      if (isBlocked && kind !== 'highlighted') continue;
      paths[kind] +=
        `M${left} ${start}H${right - gutter}C${bend} ${start} ${bend} ${end} ${right} ${end}`;
    }
  }
  return (
    <svg className="trace-links" aria-hidden>
      {Object.entries(paths).map(([kind, path]) => (
        <path key={kind} data-kind={kind} d={path} />
      ))}
    </svg>
  );
}
