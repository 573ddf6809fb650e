import { Download } from 'lucide-react';
import { Suspense, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import type { Exportable } from '../export/formats.ts';
import { useDump } from './context.ts';

interface Props {
  readonly node: Exportable;
  readonly label?: string;
  /** What the button calls a value that has no label. */
  readonly fallbackName?: string;
}

/** A plain button, since a dump can have hundreds. Its menu exists only while it is open. */
export function ExportButton({ node, label, fallbackName = 'this table' }: Props): ReactNode {
  const { ExportMenu, limits } = useDump();
  const [isOpen, setOpen] = useState(false);
  const triggerRef = useRef<HTMLButtonElement>(null);
  if (!ExportMenu) return null;

  // React Aria takes a click made by a key for a screen reader's, and would not focus the menu.
  const openByKey = (event: KeyboardEvent): void => {
    if (!['Enter', ' ', 'ArrowDown'].includes(event.key) || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    setOpen(true);
  };
  return (
    <>
      <button
        ref={triggerRef}
        type="button"
        aria-label={`Export ${label ?? fallbackName}`}
        title="Export"
        aria-haspopup="menu"
        aria-expanded={isOpen}
        onClick={() => setOpen(true)}
        onKeyDown={openByKey}
      >
        <Download aria-hidden />
      </button>
      {isOpen && (
        <Suspense>
          <ExportMenu {...{ node, label, limits, triggerRef }} onClose={() => setOpen(false)} />
        </Suspense>
      )}
    </>
  );
}
