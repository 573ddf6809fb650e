import type { ReactNode } from 'react';
import type { WorkerStats } from '../../providers/parallel/scheduling/job-stats.ts';
import { useRun } from '../../run/store.ts';
import { maxReports, type ParallelReport } from '../../sandbox/packs/parallel/report.ts';
import { RunLineLink } from '../run-line-link.tsx';
import { formatDuration } from '../../program/clock.ts';
import './worker-stats.css';

const percent = new Intl.NumberFormat('en', { style: 'percent' });

function PercentCell({ text, fraction }: { text: string; fraction: number }): ReactNode {
  return (
    <td>
      <div className="worker-percent">
        {text} <span>{percent.format(fraction)}</span>
        <div aria-hidden>
          <div style={{ width: `${100 * fraction}%` }} />
        </div>
      </div>
    </td>
  );
}

function QueryTable({ report }: { report: ParallelReport }): ReactNode {
  const { position, ending, elapsedMs, workerStats } = report;
  const fractionOf = (stats: WorkerStats, key: 'elements' | 'busyMs'): number =>
    stats[key] / (workerStats.reduce((sum, each) => sum + each[key], 0) || 1);

  return (
    <table className="timing-table worker-stats">
      <caption>
        Parallel query {position && <RunLineLink position={position} />}{' '}
        <span>
          {ending} {ending === 'finished' ? 'in' : 'after'} {formatDuration(elapsedMs)}
        </span>
      </caption>
      <thead>
        <tr>
          <td />
          <th scope="col">Elements</th>
          <th scope="col">Time at work</th>
          <th scope="col">Chunks</th>
        </tr>
      </thead>
      <tbody>
        {workerStats.map(stats => (
          <tr key={stats.worker}>
            <th scope="row">Worker {stats.worker}</th>
            <PercentCell
              text={stats.elements.toLocaleString('en')}
              fraction={fractionOf(stats, 'elements')}
            />
            <PercentCell
              text={formatDuration(stats.busyMs)}
              fraction={fractionOf(stats, 'busyMs')}
            />
            <td>{stats.chunks.toLocaleString('en')}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** For each parallel query of the run, how its elements and its time were divided among the workers. */
export function WorkerStatsTables(): ReactNode {
  const reports = useRun(state => state.reports).filter(report => report.kind === 'parallel');
  return (
    <>
      {reports.map(
        (report, index) =>
          report.workerStats.length > 0 && <QueryTable key={index} report={report} />,
      )}
      {reports.length === maxReports && (
        <div>Only the first {maxReports} parallel queries of a run are listed.</div>
      )}
    </>
  );
}
