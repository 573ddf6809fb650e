import { memo, type ReactElement, type Ref } from 'react';
import { hasKind } from '../../snapshot/nodes.ts';
import { fullName } from '../../table/layout.ts';
import { useDump } from '../context.ts';
import type { Nesting } from '../room.ts';
import { padding, type Grid } from './grid.ts';

interface Props {
  readonly grid: Grid;
  /** The element's index in its collection. */
  readonly row: number;
  /** For each column. Without it, nested values start closed. */
  readonly nesting?: readonly Nesting[];
  /** Where the row stands after sorting. Only a long table needs to say. */
  readonly place?: number;
  readonly ref?: Ref<HTMLTableRowElement>;
}

export const Row = memo(function Row({ grid, row, nesting, place, ref }: Props): ReactElement {
  const { Value } = useDump();
  const { table, numeric } = grid;
  const gutter = grid.isNumbered ? row : undefined;
  const stray = table.strayAt(row);
  return (
    <tr ref={ref} data-index={place} aria-rowindex={place === undefined ? undefined : place + 2}>
      {stray !== undefined ? (
        <td colSpan={table.columns.length} data-gutter={gutter}>
          <Value node={stray} room={nesting?.[0].room ?? 0} position="nested" />
        </td>
      ) : (
        table.columns.map((column, index) => {
          const cell = column.cellAt(row);
          const numbers = numeric[index];
          return (
            <td
              key={index}
              data-role={column.role}
              data-gutter={index === 0 ? gutter : undefined}
              data-numeric={numbers && true}
              data-padding={
                numbers && typeof cell === 'number' ? padding(cell, numbers) : undefined
              }
            >
              {cell !== undefined && (
                <Value
                  node={cell}
                  room={nesting?.[index].room ?? 0}
                  prefersOpen={nesting?.[index].opensObjects && hasKind(cell, 'object')}
                  position={column.role === 'items' ? 'group' : 'nested'}
                  label={fullName(column)}
                />
              )}
            </td>
          );
        })
      )}
    </tr>
  );
});
