import { CornerDownRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { ListBox, ListBoxItem } from 'react-aria-components';
import type { Stage } from '../../sandbox/packs/trace/report.ts';
import type { Entry } from './enumerations.ts';
import { formatCount, stageName, times } from './wording.ts';

function chainText(stages: Stage[], source: string, index = stages.length - 1): string {
  const stage = stages[index];
  const name = stageName(stage, source);
  return stage.inputs.length > 0 ? `${chainText(stages, source, stage.inputs[0])} › ${name}` : name;
}

function lineOf({ stages }: Entry, source: string): number {
  return source.slice(0, stages[stages.length - 1].places[0].start).split('\n').length;
}

type Badge = [text: string, tone?: 'warning' | 'danger'];

function badgesOf({ enumerations, total, repeat, isInCallback }: Entry): Badge[] {
  const badges: Badge[] = isInCallback ? [['in a callback']] : [];
  if (enumerations.length === 0) badges.push(['never enumerated', 'warning']);
  if (total > 1) badges.push([times(total)]);
  else if (repeat) {
    badges.push([`enumeration ${repeat.ordinal} of ${formatCount(repeat.total)}`, 'warning']);
  }
  if (enumerations.some(({ events }) => events.at(-1)?.type === 'threw')) {
    badges.push(['threw', 'danger']);
  }
  return badges;
}

interface EntryListProps {
  entries: Entry[];
  selected: Entry;
  source: string;
  onSelect(key: string): void;
}

export function EntryList({ entries, selected, source, onSelect }: EntryListProps): ReactNode {
  return (
    <ListBox
      className="trace-entries"
      aria-label="Queries"
      selectionMode="single"
      selectionBehavior="replace"
      disallowEmptySelection
      selectedKeys={[selected.key]}
      onSelectionChange={([key]) => onSelect(String(key))}
    >
      {entries.map(entry => {
        const chain = chainText(entry.stages, source);
        return (
          <ListBoxItem key={entry.key} id={entry.key} textValue={chain}>
            <span className="trace-line">line {lineOf(entry, source)}</span>
            {entry.isInCallback && <CornerDownRight />}
            <code>{chain}</code>
            {badgesOf(entry).map(([text, tone]) => (
              <span key={text} className="trace-badge" data-tone={tone}>
                {text}
              </span>
            ))}
          </ListBoxItem>
        );
      })}
    </ListBox>
  );
}
