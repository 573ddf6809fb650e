import type { ReactElement } from 'react';
import { withoutRoundingError } from '../table/numbers.ts';
import type { PropsOf } from './context.ts';

/** In a table, a rounding error is hidden and the number is marked. By itself, it is exact. */
export function NumberView({ node, position }: PropsOf<number>): ReactElement {
  const exact = String(node);
  const text = position === 'root' ? exact : withoutRoundingError(node);
  if (text === exact) return <span className="dump-number">{exact}</span>;
  return (
    <data className="dump-number dump-rounded" value={exact} title={`Exactly ${exact}`}>
      {text}
    </data>
  );
}
