import { memo, type ReactElement, type Ref } from 'react';
import { hasKind } from '../../snapshot/nodes.ts';
import { fullName, type TableColumn } from '../../table/layout.ts';
import { shownNumber } from '../../table/numbers.ts';
import { useDump } from '../context.ts';
import type { Grid } from './grid.ts';
import { padding } from './widths.ts';

interface Props {
  readonly grid: Grid;
  /** The element's index in its collection. */
  readonly row: number;
  /** Where the row stands after sorting. Only a long table needs to say. */
  readonly displayIndex?: number;
  readonly ref?: Ref<HTMLTableRowElement>;
}

export const Row = memo(function Row({ grid, row, displayIndex, ref }: Props): ReactElement {
  const { Value } = useDump();
  const { table, numeric, stacked, budgets } = grid;
  const gutter = grid.isNumbered ? row : undefined;
  const spanningValue = table.spanningValueAt(row);

  const content = (column: TableColumn, node = column.cellAt(row)): ReactElement | false =>
    node !== undefined && (
      <Value
        node={node}
        cellBudget={budgets.get(column)?.cellBudget ?? 0}
        prefersOpen={budgets.get(column)?.opensObjects && hasKind(node, 'object')}
        position={column.role === 'items' ? 'group' : 'nested'}
        label={fullName(column)}
      />
    );

  const cell = (column: TableColumn, index: number): ReactElement => {
    const node = column.cellAt(row);
    const numbers = numeric[index];
    return (
      <td
        key={index}
        data-role={column.role}
        data-gutter={index === 0 ? gutter : undefined}
        data-numeric={numbers && true}
        data-padding={numbers && padding(shownNumber(node), numbers)}
      >
        {content(column, node)}
      </td>
    );
  };

  return (
    <>
      <tr
        ref={ref}
        data-index={displayIndex}
        aria-rowindex={displayIndex === undefined ? undefined : displayIndex + 2}
      >
        {spanningValue === undefined ? (
          table.columns.map(cell)
        ) : (
          <td colSpan={table.columns.length} data-gutter={gutter}>
            {content(table.columns[0], spanningValue)}
          </td>
        )}
      </tr>
      {stacked.map((column, index) => (
        <tr key={index} className="dump-stacked">
          <td colSpan={table.columns.length} data-gutter={grid.isNumbered ? '' : undefined}>
            {column.role !== 'items' && <span className="dump-extent">{fullName(column)}</span>}
            {content(column)}
          </td>
        </tr>
      ))}
    </>
  );
});
