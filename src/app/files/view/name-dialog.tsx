import { type ReactNode, useId, useState } from 'react';
import { Button } from 'react-aria-components';
import { ModalDialog } from '../../ui/modal-dialog.tsx';
import { nameProblem } from '../../data/files/names.ts';
import { useFiles } from '../store.ts';

interface NameDialogProps {
  title: string;
  action: string;
  initialName: string;
  /** The file that is being renamed, whose own name is free. */
  fileId?: string;
  onSubmit(name: string): void;
  onClose(): void;
  children?: ReactNode;
}

/** A form that asks for a file's name in `files`, below any fields of the caller's. */
export function NameDialog(props: NameDialogProps): ReactNode {
  const { title, action, initialName, fileId, onSubmit, onClose, children } = props;
  const [typed, setTyped] = useState(initialName);
  const hintId = useId();
  const name = typed.trim();
  const others = useFiles(state => state.files).filter(({ id }) => id !== fileId);
  const problem = nameProblem(name, others);

  return (
    <ModalDialog title={title} onClose={onClose}>
      <form
        className="file-form"
        onSubmit={event => {
          event.preventDefault();
          if (problem) return;
          onSubmit(name);
          onClose();
        }}
      >
        {children}
        <label className="file-field">
          <span>Name</span>
          <input
            className="input"
            value={typed}
            autoFocus={!children}
            spellCheck={false}
            aria-invalid={problem !== undefined}
            aria-describedby={hintId}
            onFocus={({ target }) => target.select()}
            onChange={({ target }) => setTyped(target.value)}
          />
        </label>
        <p id={hintId} className="file-hint" data-invalid={problem && true} aria-live="polite">
          {problem ?? `Snippets read it as files.${name}.`}
        </p>
        <div className="file-actions">
          <Button className="button primary" type="submit">
            {action}
          </Button>
        </div>
      </form>
    </ModalDialog>
  );
}
