import { ChevronUp, Timer } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Button } from 'react-aria-components';
import { type RunTiming, showsProgress, useRun } from '../../run/store.ts';
import { DumpTimes } from './dump-times.tsx';
import { RecentRuns } from './recent-runs.tsx';
import { stages, stageTime } from './stages.ts';
import { WorkerStatsTables } from './worker-stats.tsx';
import './timing-panel.css';
import { useCompilerDownload } from '../../languages/worker-compiler.ts';

function StageTimes({ timing }: { timing: RunTiming }): ReactNode {
  return stages.map(({ name, key }) => (
    <span key={key}>
      {name} <b>{stageTime(timing[key])}</b>{' '}
    </span>
  ));
}

function Summary(): ReactNode {
  const running = useRun(showsProgress);
  const outcome = useRun(state => state.outcome?.kind);
  const timing = useRun(state => state.timings[0]);
  if (running) return 'Running…';
  if (!timing || timing.outcome !== outcome) return 'Nothing has run';
  return <StageTimes timing={timing} />;
}

export function TimingPanel(): ReactNode {
  const [expanded, setExpanded] = useState(false);
  const { percent } = useCompilerDownload();
  const note = useRun(state => state.reports.find(report => report.kind === 'timingNote'));
  return (
    <div className="timing">
      <div className="timing-bar">
        <Timer />
        <div className="timing-summary" role="status" aria-label="Timing">
          <Summary />
          {note && <span>{note.summary}</span>}
        </div>
        {percent !== undefined && <span className="wide-only">Compiler {percent}%</span>}
        <Button
          className="timing-toggle"
          aria-label="Timing details"
          aria-expanded={expanded}
          onPress={() => setExpanded(!expanded)}
        >
          <span className="wide-only">Details</span> <ChevronUp />
        </Button>
      </div>
      {expanded && (
        <div className="timing-details" role="group" aria-label="Timing details" tabIndex={0}>
          {note && <p className="timing-note">{note.text}</p>}
          <WorkerStatsTables />
          <RecentRuns />
          <DumpTimes />
        </div>
      )}
    </div>
  );
}
