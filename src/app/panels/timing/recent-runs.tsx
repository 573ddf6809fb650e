import type { ReactNode } from 'react';
import { useRun } from '../../run/store.ts';
import { formatDuration } from '../../program/clock.ts';
import { stages } from './stages.ts';

export function RecentRuns(): ReactNode {
  const timings = useRun(state => state.timings);
  if (timings.length === 0) return <p>The times of your runs will stand here side by side.</p>;
  return (
    <table className="timing-table">
      <caption>Recent runs</caption>
      <thead>
        <tr>
          <td />
          {timings.map(({ number, title, outcome }) => (
            <th key={number} scope="col" title={title}>
              #{number}
              <small>{outcome === 'finished' ? title : outcome}</small>
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {stages.map(({ key, name, meaning }) => (
          <tr key={key}>
            <th scope="row" title={meaning}>
              {name}
            </th>
            {timings.map(timing => (
              <td key={timing.number}>
                {timing[key] === undefined ? 'prebuilt' : formatDuration(timing[key])}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
