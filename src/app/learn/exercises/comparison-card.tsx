import type { ReactNode } from 'react';
import { lazyNamed, LazyPanel } from '../../ui/lazy-panel.tsx';
import { useComparison } from './comparison-store.ts';

const Comparison = lazyNamed('Comparison', () => import('./comparison.tsx'));

/** Stands above the results, where it takes no room from the editor. */
export function ComparisonCard(): ReactNode {
  const compared = useComparison(state => state.compared);
  if (!compared) return null;
  return (
    <LazyPanel>
      <Comparison {...compared} />
    </LazyPanel>
  );
}
