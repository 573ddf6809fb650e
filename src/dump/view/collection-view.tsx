import { ChartColumn } from 'lucide-react';
import { lazy, Suspense, useEffect, useMemo, useState, type ReactElement } from 'react';
import { suggestChart } from '../chart/suggestion.ts';
import type { CollectionNode, ObjectNode } from '../snapshot/nodes.ts';
import { sizeLabel, typeLabel } from '../table/heading.ts';
import { chosenSorts, rememberSort, sortedOrder } from '../table/row-order.ts';
import { useDump, type PropsOf } from './context.ts';
import { ThrownView } from './error-view.tsx';
import { ExportButton } from './export-button.tsx';
import { Frame } from './frame.tsx';
import { Spinner } from './markers.tsx';
import { ShowMore } from './show-more.tsx';
import { DataTable } from './table/data-table.tsx';

const TableChart = lazy(() => import('./chart/table-chart.tsx'));

interface Props extends PropsOf<CollectionNode> {
  /** The node of the snapshot, if `node` was made from the properties of an object. */
  readonly source?: ObjectNode;
}

export function CollectionView(props: Props): ReactElement {
  const { Value } = useDump();
  const { node, source = node, position, label } = props;
  const { key, items, end } = node;
  const [sort, setSort] = useState(() => chosenSorts.get(source));
  // A table that is filling gets a new node with each patch.
  useEffect(() => rememberSort(source, sort), [source, sort]);
  const [showsChart, setShowsChart] = useState(false);
  const order = useMemo(() => sort && sortedOrder(node, sort), [node, sort]);
  const sorted = useMemo(
    () => (order ? { ...node, items: order.map(row => node.items[row]) } : node),
    [node, order],
  );
  const suggestion = useMemo(
    () => (position === 'root' ? suggestChart(node) : undefined),
    [node, position],
  );

  const tools = (
    <>
      {suggestion && (
        <button
          type="button"
          aria-label={`Chart ${label ?? 'this table'}`}
          title="Chart"
          aria-pressed={showsChart}
          onClick={() => setShowsChart(!showsChart)}
        >
          <ChartColumn aria-hidden />
        </button>
      )}
      <ExportButton node={source} label={label} />
    </>
  );
  const extent = (
    <>
      {sizeLabel(node)}
      {end?.kind === 'loading' && <Spinner />}
    </>
  );
  return (
    <Frame {...props} kind={typeLabel(node)} extent={extent} tools={tools}>
      {cellBudget => (
        <>
          {key !== undefined && position !== 'group' && (
            <div className="dump-key">
              <span className="dump-extent">key</span>
              <Value node={key} cellBudget={cellBudget} position="nested" label="key" />
            </div>
          )}
          {showsChart && suggestion && (
            <Suspense>
              <TableChart node={sorted} suggestion={suggestion} label={label} />
            </Suspense>
          )}
          {items.length > 0 && (
            <DataTable
              node={node}
              cellBudget={cellBudget}
              position={position}
              label={label}
              sort={sort}
              order={order}
              onSort={setSort}
            />
          )}
          {end?.kind === 'cut' && <ShowMore cut={end.cut} />}
          {end?.kind === 'failed' && (
            <div className="dump-failure">
              <ThrownView error={end.error} cellBudget={cellBudget} />
            </div>
          )}
        </>
      )}
    </Frame>
  );
}
