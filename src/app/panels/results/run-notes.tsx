import { lazy, type ReactNode, Suspense } from 'react';
import { notesOf, useRun } from '../../run/store.ts';

const WrittenFiles = lazy(() => import('./written-files.tsx'));

/** They stand apart from the outputs, since one may arise in the middle of a line. */
export function RunNotes(): ReactNode {
  const reports = useRun(state => state.reports);
  const files = reports.filter(report => report.kind === 'file');
  return (
    <>
      {notesOf(reports).map(text => (
        <p key={text} className="callout" role="note">
          {text}
        </p>
      ))}
      <Suspense>{files.length > 0 && <WrittenFiles files={files} />}</Suspense>
    </>
  );
}
