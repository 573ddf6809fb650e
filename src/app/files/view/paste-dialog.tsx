import { type ReactNode, useRef } from 'react';
import { addText } from '../actions.ts';
import { freeName } from '../../data/files/names.ts';
import { useFiles } from '../store.ts';
import { NameDialog } from './name-dialog.tsx';

export function PasteDialog({ onClose }: { onClose(): void }): ReactNode {
  const field = useRef<HTMLTextAreaElement>(null);
  const files = useFiles(state => state.files);
  return (
    <NameDialog
      title="Paste data"
      action="Add"
      initialName={freeName('pasted', files)}
      onSubmit={name => void addText(field.current?.value ?? '', name)}
      onClose={onClose}
    >
      <label className="file-field">
        <span>Cells from a spreadsheet, CSV, JSON or XML</span>
        <textarea
          ref={field}
          className="input"
          rows={10}
          wrap="off"
          required
          autoFocus
          spellCheck={false}
        />
      </label>
    </NameDialog>
  );
}
