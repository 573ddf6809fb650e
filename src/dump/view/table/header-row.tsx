import { ArrowDown, ArrowUp } from 'lucide-react';
import type { ReactElement } from 'react';
import { idOf } from '../../table/layout.ts';
import type { Sort } from '../../table/row-order.ts';
import type { Direction } from '../../table/sorting.ts';
import type { Grid } from './grid.ts';

interface Props {
  readonly grid: Grid;
  readonly sort: Sort | undefined;
  readonly onSort: (sort: Sort | undefined) => void;
}

export function HeaderRow({ grid, sort, onSort }: Props): ReactElement {
  return (
    <thead>
      <tr aria-rowindex={1}>
        {grid.table.columns.map((tableColumn, index) => {
          const { name, parent } = tableColumn;
          const column = idOf(tableColumn);
          const direction = sort?.column === column ? sort.direction : undefined;
          const next = nextDirection(direction);
          const Arrow = direction === 'descending' ? ArrowDown : ArrowUp;
          return (
            <th
              key={index}
              scope="col"
              aria-sort={direction}
              data-numeric={grid.numeric[index] && true}
            >
              <button
                type="button"
                className="dump-sort"
                title={next ? `Sort ${next}` : 'Return to the order of the query'}
                onClick={() => onSort(next && { column, direction: next })}
              >
                <span>
                  {parent !== undefined && <span className="dump-parent">{parent}.</span>}
                  {name || '""'}
                </span>
                <Arrow aria-hidden />
              </button>
            </th>
          );
        })}
      </tr>
    </thead>
  );
}

function nextDirection(direction: Direction | undefined): Direction | undefined {
  if (direction === undefined) return 'ascending';
  return direction === 'ascending' ? 'descending' : undefined;
}
