import type { ReactNode } from 'react';
import { Button } from 'react-aria-components';
import { useShallow } from 'zustand/shallow';
import type { SourcePosition } from '../../dump/snapshot/index.ts';
import { useWorkspace } from '../workspace/store.ts';
import { followEdits } from './follow-edits.ts';
import { revealInCode } from './store.ts';

export interface LineLinkProps {
  position: SourcePosition;
  /** The text that the position is in. The link follows its line through later edits. */
  code: string;
  withColumn?: boolean;
}

export function LineLink({ position, code, withColumn }: LineLinkProps): ReactNode {
  const current = useWorkspace(
    useShallow(({ document }) => followEdits(position, code, document.code)),
  );
  if (!current) return <span className="line-link">a line since removed</span>;
  return (
    <Button className="link-button line-link" onPress={() => revealInCode(current)}>
      line {current.line}
      {withColumn && `, column ${current.column}`}
    </Button>
  );
}
