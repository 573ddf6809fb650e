import { useMemo, type ReactElement } from 'react';
import type { CollectionNode } from '../../snapshot/nodes.ts';
import type { Sort } from '../../table/row-order.ts';
import type { PropsOf } from '../context.ts';
import { isLong } from '../cell-budget.ts';
import { gridOf } from './grid.ts';
import { HeaderRow } from './header-row.tsx';
import { LongTable } from './long-table.tsx';
import { gutterStyle } from './widths.ts';
import { Row } from './row.tsx';
import { SummaryRows } from './summary-rows.tsx';

interface Props extends PropsOf<CollectionNode> {
  readonly sort: Sort | undefined;
  /** The rows' indexes in the order of `sort`. */
  readonly order: number[] | undefined;
  readonly onSort: (sort: Sort | undefined) => void;
}

/** The elements of a collection as a table that can be sorted. */
export function DataTable(props: Props): ReactElement {
  const { node, cellBudget, position, label, sort, order, onSort } = props;
  const isRoot = position === 'root';
  const grid = useMemo(() => gridOf(node, cellBudget, isRoot), [node, cellBudget, isRoot]);
  const { table } = grid;
  const header = <HeaderRow grid={grid} sort={sort} onSort={onSort} />;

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
