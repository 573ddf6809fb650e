import { type ReactNode, useState } from 'react';
import { useRun } from '../../run/store.ts';
import { useWorkspace } from '../../workspace/store.ts';
import { EntryPointPicker } from './entry-point-picker.tsx';
import { OutputList } from './output-list.tsx';
import { RunNotes } from './run-notes.tsx';
import { RunOutcome } from './run-outcome.tsx';
import { jumpOnHomeAndEnd } from './scrolling.ts';
import './results-panel.css';

export function ResultsPanel(): ReactNode {
  const [scroller, setScroller] = useState<HTMLElement | null>(null);
  const running = useRun(state => state.running);
  const editorId = useWorkspace(state => state.document.editorId);
  return (
    <section
      ref={setScroller}
      className="results"
      aria-label="Results"
      aria-busy={running}
      tabIndex={0}
      onKeyDown={jumpOnHomeAndEnd}
    >
      <EntryPointPicker />
      {scroller && <OutputList key={editorId} scroller={scroller} />}
      <RunOutcome />
      <RunNotes />
    </section>
  );
}
