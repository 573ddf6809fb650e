import { EyeOff, LoaderCircle, RotateCcw } from 'lucide-react';
import type { ReactElement } from 'react';
import type { CycleNode, PromiseNode, UnreadNode } from '../snapshot/nodes.ts';
import { useDump, type PropsOf } from './context.ts';

export function Spinner(): ReactElement {
  return <LoaderCircle className="dump-spinner" aria-hidden />;
}

export function PromiseView({ node, ...props }: PropsOf<PromiseNode>): ReactElement {
  const { Value } = useDump();
  return (
    <div className="dump-tagged">
      <span className="dump-tag" data-state={node.state}>
        Promise {node.state}
        {node.state === 'pending' && <Spinner />}
      </span>{' '}
      {node.state !== 'pending' && <Value node={node.value} {...props} />}
    </div>
  );
}

export function CycleView({ node }: { node: CycleNode }): ReactElement {
  return (
    <span className="dump-tag" title={`This is the same ${node.type} as one that contains it.`}>
      <RotateCcw aria-hidden />
      circular {node.type}
    </span>
  );
}

export function UnreadView({ node }: { node: UnreadNode }): ReactElement {
  return (
    <span className="dump-tag" title="It can be read only once. Dump it by itself to see its rows.">
      <EyeOff aria-hidden />
      {node.type}, not read: that would use it up
    </span>
  );
}
