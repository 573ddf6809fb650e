import { type ReactNode, useState } from 'react';

interface TitleFieldProps {
  title: string;
  className: string;
  autoFocus?: boolean;
  onRename(title: string): void;
  /** Enter or Escape was pressed, and the focus should move on. */
  onFinish(): void;
  onBlur?(): void;
}

/** Renames with each key, as code is saved. Escape, or a blank name, brings the old one back. */
export function TitleField(props: TitleFieldProps): ReactNode {
  const { title, className, autoFocus, onRename, onFinish, onBlur } = props;
  const [edit, setEdit] = useState<{ oldTitle: string; text: string }>();
  const oldTitle = edit?.oldTitle ?? title;
  const rename = (wanted: string): void => {
    if (wanted !== title) onRename(wanted);
  };

  return (
    <input
      className={className}
      autoFocus={autoFocus}
      aria-label="Snippet name"
      value={edit?.text ?? title}
      maxLength={200}
      spellCheck={false}
      onFocus={({ currentTarget }) => currentTarget.select()}
      onChange={({ currentTarget: { value } }) => {
        setEdit({ oldTitle, text: value });
        rename(value.trim() || oldTitle);
      }}
      onKeyDown={event => {
        if (event.nativeEvent.isComposing || event.ctrlKey || event.metaKey) return;
        if (event.key !== 'Enter' && event.key !== 'Escape') return;
        // Or else Enter would also reach whatever takes the focus.
        event.preventDefault();
        if (event.key === 'Escape') rename(oldTitle);
        setEdit(undefined);
        onFinish();
      }}
      onBlur={() => {
        setEdit(undefined);
        onBlur?.();
      }}
    />
  );
}
