import type { ReactNode } from 'react';
import { lazyNamed, LazyPanel } from '../../ui/lazy-panel.tsx';
import { useOpenEntry } from './store.ts';

const OperatorDialog = lazyNamed('OperatorDialog', () => import('./operator-dialog.tsx'));

/** The reference's open entry, if there is one. */
export function OpenEntry(): ReactNode {
  const operator = useOpenEntry(state => state.operator);
  if (!operator) return null;
  return (
    <LazyPanel>
      <OperatorDialog key={operator.name} operator={operator} />
    </LazyPanel>
  );
}
