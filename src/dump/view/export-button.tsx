import { Download } from 'lucide-react';
import { Suspense, useRef, useState, type ReactNode } from 'react';
import type { Tabular } from '../table/tabular.ts';
import { useDump } from './context.ts';

/** A plain button, since a dump can have hundreds. Its menu exists only while it is open. */
export function ExportButton({ node, label }: { node: Tabular; label?: string }): ReactNode {
  const { ExportMenu, limits, onShowMore } = useDump();
  const [isOpen, setOpen] = useState(false);
  const triggerRef = useRef<HTMLButtonElement>(null);
  if (!ExportMenu) return null;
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
