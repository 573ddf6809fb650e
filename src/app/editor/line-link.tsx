import type { ReactNode } from 'react';
import { Button } from 'react-aria-components';
import type { SourcePosition } from '../../dump/snapshot/index.ts';
import { revealInCode } from './store.ts';

interface LineLinkProps {
  position: SourcePosition;
  withColumn?: boolean;
}

export function LineLink({ position, withColumn }: LineLinkProps): ReactNode {
  return (
    <Button className="link-button line-link" onPress={() => revealInCode(position)}>
      line {position.line}
      {withColumn && `, column ${position.column}`}
    </Button>
  );
}
