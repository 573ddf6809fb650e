import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from '../../ui/controls.tsx';
import { fateNames } from './cell-view.tsx';
import type { Cell, Column, Story } from './story/story.ts';
import { formatCount } from './wording.ts';

function Stop({
  column,
  cells,
  isNew,
}: {
  column: Column;
  cells: Cell[];
  isNew: boolean;
}): ReactNode {
  const [{ value, fate, note }] = cells;
  const { result } = column;
  const remarks = [
    cells.length > 1 && `and ${formatCount(cells.length - 1)} more`,
    note?.text,
    fate === 'held' && 'held, and never asked for',
    fate !== 'held' && (fate !== 'passed' || (!isNew && !result)) && fateNames[fate],
    fate === 'passed' && result && `goes into the result, ${result.value.label}`,
  ];
  return (
    <div>
      <dt>
        <code>{column.name}</code>
      </dt>
      <dd>
        {isNew && <code>{value.text}</code>} <span>{remarks.filter(Boolean).join(' · ')}</span>
      </dd>
    </div>
  );
}

interface JourneyProps {
  story: Story;
  cells: Cell[];
  onClose(): void;
}

/** One element's way from the source to the result, with its value wherever that changes. */
export function Journey({ story, cells, onClose }: JourneyProps): ReactNode {
  const stops = story.columns
    .map((column, stage) => ({ column, cells: cells.filter(cell => cell.stage === stage) }))
    .filter(stop => stop.cells.length > 0);
  return (
    <section className="trace-journey" aria-label="Followed element" tabIndex={0}>
      <dl>
        {stops.map((stop, index) => (
          <Stop
            key={index}
            {...stop}
            isNew={stop.cells[0].value.text !== stops[index - 1]?.cells[0].value.text}
          />
        ))}
      </dl>
      <IconButton label="Follow no element" icon={X} onPress={onClose} />
    </section>
  );
}
