import type { ReactNode } from 'react';
import { useView } from '../../state/view.ts';
import { lazyNamed, LazyPanel } from '../../ui/lazy-panel.tsx';
import { ModalDialog } from '../../ui/modal-dialog.tsx';
import { ShortcutList } from './shortcut-list.tsx';
import './help.css';

const Differences = lazyNamed('Differences', () => import('./differences.tsx'));

const close = (): void => useView.setState({ help: undefined });

export function HelpDialog(): ReactNode {
  switch (useView(state => state.help)) {
    case undefined:
      return null;
    case 'shortcuts':
      return (
        <ModalDialog title="Keyboard shortcuts" onClose={close}>
          <ShortcutList />
        </ModalDialog>
      );
    case 'all':
      return (
        <ModalDialog title="Help" onClose={close}>
          <div className="help" role="region" aria-label="Help topics" tabIndex={0}>
            <p>
              Write a query and press Run: its last expression, and whatever you dump, shows in
              Results. Start from a sample or an exercise. Your changes are saved in this browser as
              you type.
            </p>
            <h3>Keyboard shortcuts</h3>
            <ShortcutList />
            <h3>Differences from .NET</h3>
            <LazyPanel>
              <Differences />
            </LazyPanel>
          </div>
        </ModalDialog>
      );
  }
}
