import type { ReactNode } from 'react';
import { type SaveState, saveStateOf } from '../workspace/save-state.ts';
import { useWorkspace } from '../workspace/store.ts';

const copyHint = 'Your first change saves a copy';
const embedHint = 'To keep your changes, press “Open in LINQ Lab”';

const descriptions: Record<SaveState, { label: string; hint: string; isWarning?: boolean }> = {
  sample: { label: 'Sample', hint: copyHint },
  link: { label: 'From a link', hint: copyHint },
  snippet: { label: 'Saved', hint: 'In this browser' },
  exercise: { label: 'Exercise', hint: 'Your attempt is saved in this browser as you type' },
  embedded: { label: 'Not saved', hint: embedHint },
  deleted: { label: 'Deleted', hint: 'Your next change saves it again', isWarning: true },
  failed: { label: 'Not saved', hint: 'Download or share it to keep it', isWarning: true },
};

export function SaveStateLabel(): ReactNode {
  const { label, hint, isWarning } = descriptions[useWorkspace(saveStateOf)];
  return (
    <span className="save-state" data-warning={isWarning} title={hint}>
      {label}
    </span>
  );
}
