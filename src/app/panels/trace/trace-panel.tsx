import { Footprints } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import { Button } from 'react-aria-components';
import { run } from '../../run/commands.ts';
import { showsProgress, useRun } from '../../run/store.ts';
import { useView } from '../../state/view.ts';
import { EmptyState } from '../../ui/controls.tsx';
import { useWorkspace } from '../../workspace/store.ts';
import { RunOutcome } from '../results/run-outcome.tsx';
import { EntryList } from './entry-list.tsx';
import { EntryView } from './entry-view.tsx';
import { listEntries } from './enumerations.ts';
import './trace-panel.css';

function Remarks({ source }: { source: string }): ReactNode {
  const outcome = useRun(state => state.outcome?.kind);
  const isEdited = useWorkspace(state => state.document.code !== source);
  if (isEdited) {
    return (
      <p className="callout trace-note">
        The code has changed since this trace.{' '}
        <Button className="link-button" onPress={run}>
          Trace it again
        </Button>
      </p>
    );
  }
  if (outcome === 'failed') {
    return (
      <p className="callout trace-note">
        The snippet ended with an error.{' '}
        <Button className="link-button" onPress={() => useView.setState({ outputTab: 'results' })}>
          See it in Results
        </Button>
      </p>
    );
  }
  if (outcome !== 'stopped' && outcome !== 'crashed') return null;
  return <p className="callout trace-note">The run was stopped. This is how far it came.</p>;
}

function NoQueries({ source }: { source: string }): ReactNode {
  const outcome = useRun(state => state.outcome?.kind);
  const isRunning = useRun(showsProgress);
  if (isRunning || (outcome && outcome !== 'finished' && outcome !== 'failed')) {
    return (
      <div className="trace-outcome">
        <RunOutcome />
      </div>
    );
  }
  return (
    <>
      {outcome && <Remarks source={source} />}
      <EmptyState icon={Footprints} title="No query to trace">
        Run a LINQ query, and watch here how each element goes through it.
      </EmptyState>
    </>
  );
}

export function TracePanel(): ReactNode {
  const reports = useRun(state => state.reports);
  const source = useRun(state => state.source);
  const viewKey = useRun(state => state.viewKey);
  const entries = useMemo(() => listEntries(reports), [reports]);
  const [selectedKey, setSelectedKey] = useState<string>();
  const selected = entries.find(({ key }) => key === selectedKey) ?? entries.at(0);
  if (!selected) return <NoQueries source={source} />;
  return (
    <div className="trace">
      <EntryList entries={entries} selected={selected} source={source} onSelect={setSelectedKey} />
      <Remarks source={source} />
      <EntryView key={`${viewKey} ${selected.key}`} entry={selected} source={source} />
    </div>
  );
}
