import { lazy, type ReactNode, useEffect } from 'react';
import type { ExportMenuProps } from '../../../../dump/view/index.ts';
import { notify } from '../../../ui/notices.ts';

/** A download that fails must not take the table with it. */
function Unavailable({ onClose }: ExportMenuProps): ReactNode {
  useEffect(() => {
    const text = 'Export could not be downloaded. Check your connection, and reload the page.';
    notify({ key: 'export', tone: 'problem', text });
    onClose();
  }, [onClose]);
  return null;
}

export const ExportMenu = lazy(() =>
  import('./export-menu.tsx').catch(() => ({ default: Unavailable })),
);
