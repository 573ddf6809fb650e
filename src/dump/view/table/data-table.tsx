import { useMemo, useState, type ReactElement } from 'react';
import type { CollectionNode } from '../../snapshot/nodes.ts';
import { sortRows } from '../../table/sorting.ts';
import type { PropsOf } from '../context.ts';
import { isLong } from '../room.ts';
import { gridOf } from './grid.ts';
import { HeaderRow, type Sort } from './header-row.tsx';
import { LongTable } from './long-table.tsx';
import { gutterStyle } from './measures.ts';
import { Row } from './row.tsx';
import { SummaryRows } from './summary-rows.tsx';

/** The elements of a collection as a table that can be sorted. */
export function DataTable({ node, room, position, label }: PropsOf<CollectionNode>): ReactElement {
  const [sort, setSort] = useState<Sort>();
  const isRoot = position === 'root';
  const grid = useMemo(() => gridOf(node, room, isRoot), [node, room, isRoot]);
  const { table } = grid;
  const order = useMemo(() => {
    // A filling table can change its columns under the sort.
    const column = sort && table.columns.at(sort.column);
    return column && sortRows(column, table.rowCount, sort.direction);
  }, [table, sort]);
  const header = <HeaderRow grid={grid} sort={sort} onSort={setSort} />;

  if (isLong(table)) return <LongTable grid={grid} order={order} header={header} label={label} />;
  return (
    <div className="dump-scroller">
      <table className="dump-table" aria-label={label} style={gutterStyle(grid)}>
        {header}
        <tbody>
          {(order ?? [...node.items.keys()]).map(row => (
            <Row key={row} grid={grid} row={row} />
          ))}
        </tbody>
        <SummaryRows grid={grid} />
      </table>
    </div>
  );
}
