import type { ReactNode } from 'react';
import { revealFixes, type Position } from './store.ts';
import './hints.css';

export function FixButton({ line, column }: Position): ReactNode {
  return (
    <button
      type="button"
      className="fix-button"
      aria-label={`Fix line ${line}, column ${column}`}
      onClick={() => revealFixes({ line, column })}
    >
      Fix…
    </button>
  );
}
