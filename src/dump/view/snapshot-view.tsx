import { useMemo, type ComponentType, type ReactElement } from 'react';
import type { DumpLimits, Snapshot, SourcePosition } from '../snapshot/nodes.ts';
import { DumpContext, type ExportMenuProps } from './context.ts';
import { rootCellBudget } from './cell-budget.ts';
import { Value } from './value.tsx';
import './styles/values.css';
import './styles/frame.css';
import './styles/tools.css';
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
  /** Names a place in the snippet, and leads to it. Without it, a place is plain text. */
  readonly LineLink?: ComponentType<{ position: SourcePosition }>;
  /** Without it, tables have no export button. */
  readonly ExportMenu?: ComponentType<ExportMenuProps>;
}

/** Draws one dumped value. */
export function SnapshotView(props: SnapshotViewProps): ReactElement {
  const { snapshot, label, compact, onShowMore, LineLink, ExportMenu } = props;
  const { root, limits } = snapshot;
  const dump = useMemo(
    () => ({ limits, onShowMore, LineLink, ExportMenu, Value }),
    [limits, onShowMore, LineLink, ExportMenu],
  );
  return (
    <DumpContext value={dump}>
      <div className="dump">
        <Value
          node={root}
          cellBudget={rootCellBudget}
          position={compact ? 'nested' : 'root'}
          label={label}
        />
      </div>
    </DumpContext>
  );
}
