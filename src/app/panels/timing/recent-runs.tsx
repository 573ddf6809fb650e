import type { ReactNode } from 'react';
import { useRun } from '../../run/store.ts';
import { stages, stageTime } from './stages.ts';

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
              <td key={timing.number}>{stageTime(timing[key])}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
