import type { ReactElement } from 'react';
import { raiseLimits } from '../snapshot/limits.ts';
import type { Cut, DumpLimits } from '../snapshot/nodes.ts';
import { countOf } from '../table/text.ts';
import { useDump } from './context.ts';

/** Names the limit that ended a value, and offers to raise it. */
export function ShowMore({ cut, reason }: { cut: Cut; reason?: string }): ReactElement {
  const { limits, onShowMore } = useDump();
  const raised = raiseLimits(limits, cut);
  return (
    <div className="dump-cut">
      <span>{reason ?? explain(cut, limits)}</span>
      {onShowMore && raised && (
        <span>
          <button type="button" className="dump-link" onClick={() => onShowMore(raised)}>
            Show more
          </button>{' '}
          (runs the snippet again)
        </span>
      )}
    </div>
  );
}

function explain(cut: Cut, { rows, depth }: DumpLimits): string {
  switch (cut) {
    case 'rows':
      return `Stopped at the limit of ${countOf(rows, 'row')}.`;
    case 'depth':
      return `Stopped at the limit of ${countOf(depth, 'level')}.`;
    case 'size':
      return 'Stopped at the size limit of one dump.';
  }
}
