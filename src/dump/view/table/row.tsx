import { memo, type ReactElement, type Ref } from 'react';
import { hasKind } from '../../snapshot/nodes.ts';
import { fullName, type Column } from '../../table/layout.ts';
import { useDump } from '../context.ts';
import type { Grid } from './grid.ts';
import { padding } from './measures.ts';

interface Props {
  readonly grid: Grid;
  /** The element's index in its collection. */
  readonly row: number;
  /** Where the row stands after sorting. Only a long table needs to say. */
  readonly place?: number;
  readonly ref?: Ref<HTMLTableRowElement>;
}

export const Row = memo(function Row({ grid, row, place, ref }: Props): ReactElement {
  const { Value } = useDump();
  const { table, numeric, stacked, nesting } = grid;
  const gutter = grid.isNumbered ? row : undefined;
  const stray = table.strayAt(row);

  const content = (column: Column, node = column.cellAt(row)): ReactElement | false =>
    node !== undefined && (
      <Value
        node={node}
        room={nesting.get(column)?.room ?? 0}
        prefersOpen={nesting.get(column)?.opensObjects && hasKind(node, 'object')}
        position={column.role === 'items' ? 'group' : 'nested'}
        label={fullName(column)}
      />
    );

  const cell = (column: Column, index: number): ReactElement => {
    const node = column.cellAt(row);
    const numbers = numeric[index];
    return (
      <td
        key={index}
        data-role={column.role}
        data-gutter={index === 0 ? gutter : undefined}
        data-numeric={numbers && true}
        data-padding={numbers && typeof node === 'number' ? padding(node, numbers) : undefined}
      >
        {content(column, node)}
      </td>
    );
  };

  return (
    <>
      <tr ref={ref} data-index={place} aria-rowindex={place === undefined ? undefined : place + 2}>
        {stray === undefined ? (
          table.columns.map(cell)
        ) : (
          <td colSpan={table.columns.length} data-gutter={gutter}>
            {content(table.columns[0], stray)}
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
