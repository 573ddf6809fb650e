import type { ReactElement } from 'react';
import { isLong } from '../cell-budget.ts';
import { hasSummary, type Grid } from './grid.ts';
import { padding } from './widths.ts';

const figures = [
  ['total', 'Total'],
  ['average', 'Average'],
] as const;

export function SummaryRows({ grid }: { grid: Grid }): ReactElement | null {
  if (!hasSummary(grid)) return null;
  return (
    <tfoot>
      {figures.map(([figure, label], displayIndex) => (
        <tr
          key={figure}
          aria-rowindex={isLong(grid.table) ? grid.table.rowCount + displayIndex + 2 : undefined}
        >
          {grid.numeric.map((column, index) => {
            const text = column?.summary?.[figure];
            if (index === 0 && text === undefined) {
              return (
                <th key={index} scope="row">
                  {label}
                </th>
              );
            }
            return (
              <td
                key={index}
                data-numeric
                data-padding={column && text ? padding(Number(text), column) : undefined}
              >
                {index === 0 && <span className="dump-figure">{label} </span>}
                {text}
              </td>
            );
          })}
        </tr>
      ))}
    </tfoot>
  );
}
