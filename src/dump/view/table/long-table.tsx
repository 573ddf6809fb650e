import { useVirtualizer } from '@tanstack/react-virtual';
import { useMemo, useRef, type ReactElement, type ReactNode } from 'react';
import { summaryRows } from '../../table/statistics.ts';
import type { Grid } from './grid.ts';
import { columnWidths, digits, gutterStyle } from './widths.ts';
import { Row } from './row.tsx';
import { SummaryRows } from './summary-rows.tsx';

interface Props {
  readonly grid: Grid;
  readonly order: readonly number[] | undefined;
  readonly header: ReactNode;
  readonly label: string | undefined;
}

/** A row of one line, as table.css makes it. Taller ones are measured. */
const rowHeight = 27;
/** Firefox ignores a height above about 17.9 million pixels. */
const maxTableHeight = 16_000_000;

/** A table that scrolls by itself and draws only the rows in view. */
export function LongTable({ grid, order, header, label }: Props): ReactElement {
  const { rowCount } = grid.table;
  const scroller = useRef<HTMLDivElement>(null);
  const widths = useMemo(() => columnWidths(grid), [grid]);
  // eslint-disable-next-line react-hooks/incompatible-library -- nothing memoised takes the virtualizer
  const virtualizer = useVirtualizer({
    count: rowCount,
    getScrollElement: () => scroller.current,
    estimateSize: () => Math.min(rowHeight, Math.floor(maxTableHeight / rowCount)),
    overscan: 10,
  });
  const shown = virtualizer.getVirtualItems();
  const above = shown.at(0)?.start ?? 0;
  const below = virtualizer.getTotalSize() - (shown.at(-1)?.end ?? 0);

  return (
    <div
      ref={scroller}
      className="dump-scroller dump-long"
      role="group"
      aria-label={label ? `Rows of ${label}` : 'Rows'}
      tabIndex={0}
    >
      <table
        className="dump-table"
        aria-label={label}
        aria-rowcount={1 + rowCount + summaryRows(grid.numeric).length}
        style={{ ...gutterStyle(grid), width: digits(widths.reduce((a, b) => a + b)) }}
      >
        <colgroup>
          {widths.map((width, index) => (
            <col key={index} style={{ width: digits(width) }} />
          ))}
        </colgroup>
        {header}
        <tbody>
          <tr aria-hidden style={{ height: above }} />
          {shown.map(({ index }) => {
            const row = order ? order[index] : index;
            return (
              <Row
                key={`${index} ${row}`}
                ref={virtualizer.measureElement}
                grid={grid}
                row={row}
                displayIndex={index}
              />
            );
          })}
          <tr aria-hidden style={{ height: below }} />
        </tbody>
        <SummaryRows grid={grid} />
      </table>
    </div>
  );
}
