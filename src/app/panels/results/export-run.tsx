import { FileDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { useRun } from '../../run/store.ts';
import { IconButton } from '../../ui/controls.tsx';
import { attempt } from './export/attempt.ts';

export function ExportRun(): ReactNode {
  const isEmpty = useRun(state => state.outputs.length === 0);
  return (
    <IconButton
      label="Export all results as HTML"
      icon={FileDown}
      isDisabled={isEmpty}
      style={{ flex: 'none', marginInlineStart: 'auto' }}
      onPress={() => void attempt(async () => (await import('./export/save-run.ts')).saveRun())}
    />
  );
}
