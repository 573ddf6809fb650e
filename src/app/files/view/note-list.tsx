import type { ReactNode } from 'react';

export function NoteList({ notes }: { notes: string[] }): ReactNode {
  if (notes.length === 0) return null;
  return (
    <ul className="callout file-notes" data-tone="warning" aria-label="Notes on this file">
      {notes.map(note => (
        <li key={note}>{note}</li>
      ))}
    </ul>
  );
}
