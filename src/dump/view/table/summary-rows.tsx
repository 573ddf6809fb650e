import type { ReactElement } from 'react';
import { summaryRows } from '../../table/statistics.ts';
import { isLong } from '../cell-budget.ts';
import type { Grid } from './grid.ts';
import { padding } from './widths.ts';

export function SummaryRows({ grid }: { grid: Grid }): ReactElement | null {
  const rows = summaryRows(grid.numeric);
  if (rows.length === 0) return null;
  return (
    <tfoot>
      {rows.map(({ label, figures }, displayIndex) => (
        <tr
          key={label}
          aria-rowindex={isLong(grid.table) ? grid.table.rowCount + displayIndex + 2 : undefined}
        >
          {grid.numeric.map((column, index) => {
            const text = figures[index];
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
                data-padding={column && text ? padding(text, column) : undefined}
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
