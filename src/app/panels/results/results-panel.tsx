import { type ReactNode, useState } from 'react';
import { useRun } from '../../run/store.ts';
import { EntryPointPicker } from './entry-point-picker.tsx';
import { OutputList } from './output-list.tsx';
import { RunOutcome } from './run-outcome.tsx';
import './results-panel.css';

export function ResultsPanel(): ReactNode {
  const [scroller, setScroller] = useState<HTMLElement | null>(null);
  const running = useRun(state => state.running);
  const viewKey = useRun(state => state.viewKey);
  return (
    <section
      ref={setScroller}
      className="results"
      aria-label="Results"
      aria-busy={running}
      tabIndex={0}
    >
      <EntryPointPicker />
      {scroller && <OutputList key={viewKey} scroller={scroller} />}
      <RunOutcome />
    </section>
  );
}
