import { Download } from 'lucide-react';
import { Suspense, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import type { Tabular } from '../table/tabular.ts';
import { useDump } from './context.ts';

/** A plain button, since a dump can have hundreds. Its menu exists only while it is open. */
export function ExportButton({ node, label }: { node: Tabular; label?: string }): ReactNode {
  const { ExportMenu, limits, onShowMore } = useDump();
  const [isOpen, setOpen] = useState(false);
  const triggerRef = useRef<HTMLButtonElement>(null);
  if (!ExportMenu) return null;

  // The click that a key makes passes for a screen reader's, and the menu would not take the focus.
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
        aria-label={`Export ${label ?? 'this table'}`}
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
          <ExportMenu
            {...{ node, label, limits, onShowMore, triggerRef }}
            onClose={() => setOpen(false)}
          />
        </Suspense>
      )}
    </>
  );
}
