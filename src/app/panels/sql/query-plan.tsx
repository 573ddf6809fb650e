import type { ReactNode } from 'react';
import type { PlanStep } from '../../providers/sql/storage/connection.ts';

export function QueryPlan({ steps }: { steps: PlanStep[] }): ReactNode {
  return (
    <div className="sql-plan" role="group" aria-label="Query plan">
      <pre>{steps.map(({ depth, text }) => '  '.repeat(depth) + text).join('\n')}</pre>
      <p>
        <code>SCAN</code> reads every row of a table. <code>SEARCH</code> goes straight to the rows
        that it needs, by a key or an index.
      </p>
    </div>
  );
}
