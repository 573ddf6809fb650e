import { CircleAlert, Lightbulb } from 'lucide-react';
import type { ReactElement } from 'react';
import {
  hasKind,
  unpack,
  type ErrorNode,
  type SourcePosition,
  type ValueNode,
} from '../snapshot/nodes.ts';
import { useDump } from './context.ts';

export function ErrorView({
  node,
  cellBudget,
}: {
  node: ErrorNode;
  cellBudget: number;
}): ReactElement {
  const { Value } = useDump();
  const { name, message, hint, frames, details, cause, errors } = node;
  return (
    <div className="dump-problem">
      <CircleAlert aria-hidden />
      <p className="dump-message">
        <strong>{name}</strong>
        {message && `: ${message}`}
      </p>
      {hint && (
        <>
          <Lightbulb className="dump-hint" aria-hidden />
          <p className="dump-hint">{hint}</p>
        </>
      )}
      {frames.length > 0 && (
        <p className="dump-frames">
          {frames.map((frame, index) => (
            <span key={index}>
              {index === 0 ? 'at ' : ', called from '}
              <FrameLink position={frame} />
            </span>
          ))}
        </p>
      )}
      {details !== undefined && (
        <Value node={details} cellBudget={cellBudget} position="nested" label="details" />
      )}
      {errors !== undefined && <InnerErrors node={errors} cellBudget={cellBudget} />}
      {cause !== undefined && (
        <div className="dump-inner">
          <span className="dump-extent">Caused by</span>
          <Value node={cause} cellBudget={cellBudget} position="nested" label="cause" />
        </div>
      )}
    </div>
  );
}

const maxListedErrors = 20;

/** A few errors make a tree. Very many, or a list that was cut, need a table. */
function InnerErrors({ node, cellBudget }: { node: ValueNode; cellBudget: number }): ReactElement {
  const { Value } = useDump();
  if (
    !hasKind(node, 'collection') ||
    node.end ||
    node.items.length > Math.min(maxListedErrors, cellBudget)
  ) {
    return <Value node={node} cellBudget={cellBudget} position="nested" label="errors" />;
  }
  return (
    <ul className="dump-inner" aria-label="Inner errors">
      {node.items.map((item, index) => (
        <li key={index}>
          <Value
            node={unpack(item, node)}
            cellBudget={cellBudget / node.items.length}
            position="nested"
          />
        </li>
      ))}
    </ul>
  );
}

function FrameLink({ position }: { position: SourcePosition }): ReactElement {
  const { LineLink } = useDump();
  return LineLink ? <LineLink position={position} /> : <>line {position.line}</>;
}

/** Whatever was thrown, which in JavaScript need not be an error. */
export function ThrownView({
  error,
  cellBudget,
}: {
  error: ValueNode;
  cellBudget: number;
}): ReactElement {
  const { Value } = useDump();
  return (
    <div className="dump-tagged">
      {!hasKind(error, 'error') && (
        <span className="dump-tag" data-state="rejected">
          threw
        </span>
      )}{' '}
      <Value node={error} cellBudget={cellBudget} position="nested" />
    </div>
  );
}
