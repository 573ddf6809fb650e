import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from '../../ui/controls.tsx';
import { statusNames } from './cell-view.tsx';
import type { Cell, StageColumn, Timeline } from './timeline/timeline.ts';

/** What happened to an element at a stage. */
function remarksOn({ status, note }: Cell, { result }: StageColumn, isNew: boolean): string {
  const remarks = note ? [note.text] : [];
  if (status === 'held') remarks.push('held, and never asked for');
  else if (status === 'passed' && result) {
    remarks.push(`goes into the result, ${result.value.label}`);
  } else if (status !== 'passed' || !isNew) remarks.push(statusNames[status]);
  return remarks.join(' · ');
}

interface StageEntryProps {
  column: StageColumn;
  cells: Cell[];
  /** The cells of the stage listed before it, whose full values need not be repeated. */
  previous: Cell[];
}

function StageEntry({ column, cells, previous }: StageEntryProps): ReactNode {
  return (
    <div>
      <dt>
        <code>{column.name}</code>
      </dt>
      {cells.map(cell => {
        const { text, label } = cell.value;
        const isNew = !previous.some(({ value }) => value.text === text);
        return (
          <dd key={cell.id}>
            {(isNew || cells.length > 1) && <code>{isNew ? text : label}</code>}{' '}
            <span>{remarksOn(cell, column, isNew)}</span>
          </dd>
        );
      })}
    </div>
  );
}

interface LineageViewProps {
  timeline: Timeline;
  cells: Cell[];
  onClose(): void;
}

/** One element's way from the source to the result, with its value wherever that changes. */
export function LineageView({ timeline, cells, onClose }: LineageViewProps): ReactNode {
  const entries = timeline.columns
    .map((column, stage) => ({ column, cells: cells.filter(cell => cell.stage === stage) }))
    .filter(entry => entry.cells.length > 0);
  return (
    <section className="trace-lineage" aria-label="Followed element" tabIndex={0}>
      <dl>
        {entries.map((entry, index) => (
          <StageEntry key={index} {...entry} previous={entries[index - 1]?.cells ?? []} />
        ))}
      </dl>
      <IconButton label="Follow no element" icon={X} onPress={onClose} />
    </section>
  );
}
