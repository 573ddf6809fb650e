import { Database, Download } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import { Button } from 'react-aria-components';
import { useRun } from '../../run/store.ts';
import { maxStatements } from '../../sandbox/packs/sql/report.ts';
import { EmptyState } from '../../ui/controls.tsx';
import { download, fileName } from '../../ui/download.ts';
import { RunLineLink } from '../run-line-link.tsx';
import { formatDuration } from '../../program/clock.ts';
import './sql-panel.css';
import { StatementCard } from './statement-card.tsx';
import { counted, listStatements, type Repeat, type StatementList } from './statements.ts';

const pageSize = 50;

function RepeatNote({ number, count, isNPlusOne, position }: Repeat): ReactNode {
  return (
    <p className="callout" data-tone="warning" role="note">
      <strong>{isNPlusOne ? 'N+1: ' : 'Repeated query: '}</strong>
      statement {number} ran {count.toLocaleString('en')} times
      {position && (
        <>
          , from <RunLineLink position={position} />
        </>
      )}
      .{' '}
      {isNPlusOne
        ? 'A query inside a loop goes to the database once for each row. Ask once instead, with a join, or with a subquery inside select.'
        : 'A query runs again each time that it is read. Keep its result in a variable, with toArray() if it is a sequence.'}
    </p>
  );
}

function DownloadButton({ database, file }: StatementList['changed'][number]): ReactNode {
  const save = (): void =>
    download(
      fileName(`${database.replace(/^files\./, '')}-changed`, 'sqlite'),
      new Blob([file as BlobPart], { type: 'application/vnd.sqlite3' }),
    );
  return (
    <Button className="button" onPress={save}>
      <Download />
      Download changed {database}
    </Button>
  );
}

function Statements({ series, repeats, count, ms, unlisted, changed }: StatementList): ReactNode {
  const isRunning = useRun(state => state.running);
  const [shown, setShown] = useState(pageSize);
  return (
    <div className="sql-panel">
      <div className="sql-summary">
        <span>
          {counted(count, 'statement')} · {formatDuration(ms)} in the database
        </span>
        {changed.map(one => (
          <DownloadButton key={one.database} {...one} />
        ))}
      </div>
      {repeats.map(repeat => (
        <RepeatNote key={repeat.number} {...repeat} />
      ))}
      {series.slice(0, shown).map(one => (
        <StatementCard key={one.executions[0].id} {...one} isRunning={isRunning} />
      ))}
      {series.length > shown && (
        <Button className="button" onPress={() => setShown(shown * 2)}>
          Show more statements
        </Button>
      )}
      {unlisted > 0 && (
        <p className="callout">
          The first {maxStatements.toLocaleString('en')} statements of a run are listed. The other{' '}
          {unlisted.toLocaleString('en')} are only counted.
        </p>
      )}
    </div>
  );
}

export function SqlPanel(): ReactNode {
  const reports = useRun(state => state.reports);
  const viewKey = useRun(state => state.viewKey);
  const list = useMemo(() => listStatements(reports), [reports]);
  if (list.count > 0) return <Statements key={viewKey} {...list} />;
  return (
    <EmptyState icon={Database} title="No SQL in this run">
      Query a table of <code>db</code>, and see here the SQL that it becomes. A query runs only when
      it is read or dumped.
    </EmptyState>
  );
}
