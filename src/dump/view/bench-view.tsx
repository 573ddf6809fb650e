import type { ReactElement } from 'react';
import type { BenchNode } from '../snapshot/nodes.ts';
import { benchRows, type BenchRow } from '../table/bench.ts';
import { countOf } from '../table/text.ts';
import { ExportButton } from './export-button.tsx';

export function BenchView({ node, label }: { node: BenchNode; label?: string }): ReactElement {
  return (
    <div className="dump-frame" data-open data-position="root">
      <div className="dump-heading">
        <span className="dump-kind">Time of one call</span>{' '}
        <span className="dump-extent">shorter is faster</span>
      </div>
      <div className="dump-tools">
        <ExportButton node={node} label={label} />
      </div>
      <div className="dump-scroller" role="group" aria-label="Times" tabIndex={0}>
        <table className="dump-table dump-bench" aria-label={label ?? 'Benchmark'}>
          <thead>
            <tr>
              <th scope="col">name</th>
              <th scope="col" data-numeric>
                median
              </th>
              <th scope="col" data-numeric>
                spread
              </th>
              <th scope="col">ratio</th>
            </tr>
          </thead>
          <tbody>
            {benchRows(node.entries).map((row, index) => (
              <Row key={index} {...row} />
            ))}
          </tbody>
        </table>
      </div>
    </div>
  );
}

function Row(row: BenchRow): ReactElement {
  const { median, low, high } = row.bar;
  const percent = (share: number): string => `${share * 100}%`;
  return (
    <tr data-fastest={row.isFastest}>
      <th scope="row">{row.name}</th>
      <td data-numeric title={`Measured over ${countOf(row.calls, 'call')}`}>
        {row.median}
      </td>
      <td data-numeric className="dump-extent" title={`The middle half took ${row.quartiles}`}>
        {row.spread}
      </td>
      <td>
        <div className="dump-ratio">
          <span className="dump-track" aria-hidden>
            <span className="dump-bar" style={{ width: percent(median) }} />
            <span
              className="dump-whisker"
              style={{ left: percent(low), width: percent(high - low) }}
            />
          </span>
          {row.ratio}
          {row.isFastest && ' fastest'}
        </div>
      </td>
    </tr>
  );
}
