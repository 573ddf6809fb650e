import { Table2 } from 'lucide-react';
import { useMemo, useState, type ReactElement } from 'react';
import { subjectOf, typeNames } from '../../chart/text.ts';
import type { ChartNode } from '../../snapshot/nodes.ts';
import { rowsOf } from '../../table/tabular.ts';
import { useDump, type PropsOf } from '../context.ts';
import { ExportButton } from '../export-button.tsx';
import { rootCellBudget } from '../cell-budget.ts';
import { Figure } from './figure.tsx';

/** What `chart()` gave. The table of its points serves those who cannot hover or see it. */
export default function ChartView({ node, position, label }: PropsOf<ChartNode>): ReactElement {
  const { Value } = useDump();
  const [showsPoints, setShowsPoints] = useState(false);
  const points = useMemo(() => showsPoints && rowsOf(node), [node, showsPoints]);
  const title = node.title ?? label;
  const name = title ?? 'this chart';
  return (
    <div className="dump-frame" data-open data-position={position}>
      <div className="dump-heading">
        <span className="dump-kind">{node.title ?? typeNames[node.type]}</span>{' '}
        <span className="dump-extent">{subjectOf(node)}</span>
      </div>
      {node.points.length > 0 && (
        <div className="dump-tools">
          <button
            type="button"
            aria-label={`Points of ${name}`}
            title="Show the points as a table"
            aria-pressed={showsPoints}
            onClick={() => setShowsPoints(!showsPoints)}
          >
            <Table2 aria-hidden />
          </button>
          <ExportButton node={node} label={name} />
        </div>
      )}
      <Figure node={node} title={title} />
      {points && (
        <div className="dump-points">
          <Value
            node={points}
            cellBudget={rootCellBudget}
            position="nested"
            label={`Points of ${name}`}
            prefersOpen
          />
        </div>
      )}
    </div>
  );
}
