import { type ReactNode, useRef } from 'react';

interface TitleFieldProps {
  title: string;
  className: string;
  autoFocus?: boolean;
  onRename(title: string): void;
  onDone?(): void;
}

/** Renames on Enter or on leaving. Escape, or a blank name, keeps the old one. */
export function TitleField({ title, onRename, onDone, ...props }: TitleFieldProps): ReactNode {
  const cancelled = useRef(false);
  return (
    <input
      {...props}
      key={title}
      aria-label="Snippet name"
      defaultValue={title}
      maxLength={200}
      spellCheck={false}
      onFocus={({ currentTarget }) => {
        cancelled.current = false;
        currentTarget.select();
      }}
      onKeyDown={({ key, currentTarget, nativeEvent }) => {
        if (nativeEvent.isComposing || (key !== 'Enter' && key !== 'Escape')) return;
        cancelled.current = key === 'Escape';
        currentTarget.blur();
      }}
      onBlur={({ currentTarget }) => {
        const typed = currentTarget.value.trim();
        if (!cancelled.current && typed && typed !== title) onRename(typed);
        else currentTarget.value = title;
        onDone?.();
      }}
    />
  );
}
