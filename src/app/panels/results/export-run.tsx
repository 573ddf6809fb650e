import { FileDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { useRun } from '../../run/store.ts';
import { IconButton } from '../../ui/controls.tsx';
import { attempt } from './export/attempt.ts';

function exportRun(readsRest: boolean): void {
  const saveShown = { label: 'Save what is shown', perform: () => exportRun(false) };
  void attempt(
    async task => (await import('./export/save-run.ts')).saveRun(task, readsRest),
    readsRest ? saveShown : undefined,
  );
}

export function ExportRun(): ReactNode {
  const isEmpty = useRun(state => state.outputs.length === 0);
  return (
    <IconButton
      label="Export all results as HTML"
      icon={FileDown}
      isDisabled={isEmpty}
      style={{ flex: 'none', marginInlineStart: 'auto' }}
      onPress={() => exportRun(true)}
    />
  );
}
