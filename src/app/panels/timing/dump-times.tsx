import type { ReactNode } from 'react';
import { useRun } from '../../run/store.ts';
import { RunLineLink } from '../run-line-link.tsx';
import { formatDuration } from '../../program/clock.ts';

const maxListed = 50;

export function DumpTimes(): ReactNode {
  const { outputs, values } = useRun();
  const dumps = outputs
    .filter(output => output.kind === 'dump')
    .map(dump => ({ ...dump, ms: values.get(dump.value.id).enumerationMs ?? dump.enumerationMs }));
  if (dumps.length === 0) return null;

  const slowest = dumps.toSorted((a, b) => b.ms - a.ms).slice(0, maxListed);
  const listed = slowest.toSorted((a, b) => a.ordinal - b.ordinal);
  return (
    <table className="timing-table timing-dumps">
      <caption>
        Time that each dump spent enumerating
        {dumps.length > maxListed && ` (the slowest ${maxListed})`}
      </caption>
      <tbody>
        {listed.map(({ ordinal, title, position, ms }) => (
          <tr key={ordinal}>
            <th scope="row">{title || `Dump ${ordinal + 1}`}</th>
            <td>{position && <RunLineLink position={position} />}</td>
            <td>{formatDuration(ms)}</td>
            <td className="timing-share" aria-hidden>
              <div style={{ width: `${(100 * ms) / (slowest[0].ms || 1)}%` }} />
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
