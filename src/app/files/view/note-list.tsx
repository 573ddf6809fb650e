import type { ReactNode } from 'react';
import { Button } from 'react-aria-components';
import { type Note, type Settings, textOfNote } from '../../data/files/data-file.ts';

interface NoteListProps {
  notes: Note[];
  /** Gets the settings of the alternative that the user pressed. */
  onChoose(choices: Settings): void;
}

export function NoteList({ notes, onChoose }: NoteListProps): ReactNode {
  if (notes.length === 0) return null;
  return (
    <ul className="callout file-notes" data-tone="warning" aria-label="Notes on this file">
      {notes.map(note => (
        <li key={textOfNote(note)}>
          {textOfNote(note)}
          {typeof note !== 'string' && (
            <div className="file-actions">
              {note.alternatives.map(({ label, choices }) => (
                <Button key={label} className="button" onPress={() => onChoose(choices)}>
                  {label}
                </Button>
              ))}
            </div>
          )}
        </li>
      ))}
    </ul>
  );
}
