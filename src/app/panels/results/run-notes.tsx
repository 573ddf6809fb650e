import type { ReactNode } from 'react';
import { notesOf, useRun } from '../../run/store.ts';

/** They stand apart from the outputs, since one may arise in the middle of a line. */
export function RunNotes(): ReactNode {
  const reports = useRun(state => state.reports);
  return notesOf(reports).map(text => (
    <p key={text} className="callout" role="note">
      {text}
    </p>
  ));
}
