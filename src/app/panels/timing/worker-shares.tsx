import type { ReactNode } from 'react';
import type { Share } from '../../providers/parallel/scheduling/shares.ts';
import { useRun } from '../../run/store.ts';
import { maxReports, type ParallelReport } from '../../sandbox/packs/parallel/report.ts';
import { LineLink } from '../../editor/line-link.tsx';
import { formatDuration } from '../../program/clock.ts';
import './worker-shares.css';

const percent = new Intl.NumberFormat('en', { style: 'percent' });

function Part({ text, part }: { text: string; part: number }): ReactNode {
  return (
    <td>
      <div className="worker-part">
        {text} <span>{percent.format(part)}</span>
        <div aria-hidden>
          <div style={{ width: `${100 * part}%` }} />
        </div>
      </div>
    </td>
  );
}

function QueryShares({ report }: { report: ParallelReport }): ReactNode {
  const { position, ending, elapsedMs, shares } = report;
  const partOf = (share: Share, key: 'elements' | 'busyMs'): number =>
    share[key] / (shares.reduce((sum, each) => sum + each[key], 0) || 1);

  return (
    <table className="timing-table worker-shares">
      <caption>
        Parallel query {position && <LineLink position={position} />}{' '}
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
        {shares.map(share => (
          <tr key={share.worker}>
            <th scope="row">Worker {share.worker}</th>
            <Part text={share.elements.toLocaleString('en')} part={partOf(share, 'elements')} />
            <Part text={formatDuration(share.busyMs)} part={partOf(share, 'busyMs')} />
            <td>{share.chunks.toLocaleString('en')}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** For each parallel query of the run, how its elements and its work fell to the workers. */
export function WorkerShares(): ReactNode {
  const reports = useRun(state => state.reports).filter(report => report.kind === 'parallel');
  return (
    <>
      {reports.map(
        (report, index) => report.shares.length > 0 && <QueryShares key={index} report={report} />,
      )}
      {reports.length === maxReports && (
        <div>Only the first {maxReports} parallel queries of a run are listed.</div>
      )}
    </>
  );
}
