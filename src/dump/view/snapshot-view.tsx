import { useMemo, type ReactElement } from 'react';
import type { DumpLimits, Snapshot, SourcePosition } from '../snapshot/nodes.ts';
import { DumpContext } from './context.ts';
import { rootRoom } from './room.ts';
import { Value } from './value.tsx';
import './styles/values.css';
import './styles/frame.css';
import './styles/table.css';
import './styles/errors.css';
import './styles/bench.css';

export interface SnapshotViewProps {
  readonly snapshot: Snapshot;
  /** The accessible name of the value's table. */
  readonly label?: string;
  /** Shows a small value on one line, as suits an argument of `console.log`. */
  readonly compact?: boolean;
  /** Asks for the snippet to run again with these limits. Without it there is no "Show more". */
  readonly onShowMore?: (limits: DumpLimits) => void;
  /** Asks for a place in the snippet to be shown. */
  readonly onReveal?: (position: SourcePosition) => void;
}

/** Draws one dumped value. */
export function SnapshotView(props: SnapshotViewProps): ReactElement {
  const { snapshot, label, compact, onShowMore, onReveal } = props;
  const { root, limits } = snapshot;
  const dump = useMemo(
    () => ({ limits, onShowMore, onReveal, Value }),
    [limits, onShowMore, onReveal],
  );
  return (
    <DumpContext value={dump}>
      <div className="dump">
        <Value node={root} room={rootRoom} position={compact ? 'nested' : 'root'} label={label} />
      </div>
    </DumpContext>
  );
}
