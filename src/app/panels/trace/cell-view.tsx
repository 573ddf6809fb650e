import { Check, Hourglass, type LucideIcon, TriangleAlert, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { type Box, memberCount, mostMembersShown } from './layout.ts';
import { type Cell, type Column, type Fate, fateAt } from './story/story.ts';
import { formatCount } from './wording.ts';

export const fateNames: Record<Fate, string> = {
  passed: 'passed on',
  dropped: 'dropped',
  held: 'held',
  unread: 'not read',
  failed: 'threw',
};

const verdicts: Partial<Record<Fate, string>> = { unread: 'never read', held: 'not needed' };

const icons: Partial<Record<Fate, LucideIcon>> = {
  dropped: X,
  held: Hourglass,
  failed: TriangleAlert,
};

function Members({ cell, position }: { cell: Cell; position: number }): ReactNode {
  const isComplete = position >= (cell.early?.until ?? Infinity) || !cell.members;
  const arrived = cell.members?.filter(({ at }) => at <= position).map(({ label }) => label);
  const labels = (isComplete && cell.value.group?.members) || arrived || [];
  const shown = labels.slice(0, mostMembersShown);
  const more = (isComplete ? memberCount(cell) : labels.length) - shown.length;
  if (more > 0) shown.push(`+ ${formatCount(more)} more`);
  return shown.map((label, index) => (
    <span key={index} className="trace-member">
      {label}
    </span>
  ));
}

interface CellViewProps {
  cell: Cell;
  column: Column;
  box: Box;
  top: number;
  position: number;
  /** Whether nothing more will happen to it. */
  isSettled: boolean;
  isActive: boolean;
  isFollowed: boolean;
  isTabStop: boolean;
  onPress(): void;
  onFocus(): void;
}

export function CellView({ cell, column, box, top, position, ...props }: CellViewProps): ReactNode {
  const fate = fateAt(cell, position);
  const isEarly = cell.early !== undefined && position < cell.early.until;
  const isKept = fate === 'passed' && ['filter', 'sift', 'pick'].includes(column.stage.flow);
  const Icon = isKept ? Check : icons[fate];
  const detail = cell.note && cell.note.at <= position ? cell.note.text : box.detail;
  const verdict = props.isSettled && verdicts[fate] && <i>{verdicts[fate]}</i>;
  return (
    <li style={{ top, height: box.height }}>
      <button
        type="button"
        className="trace-cell"
        title={cell.value.text}
        data-cell={cell.id}
        data-fate={fate}
        aria-current={props.isActive ? 'step' : undefined}
        aria-pressed={props.isFollowed}
        tabIndex={props.isTabStop ? 0 : -1}
        onClick={props.onPress}
        onFocus={props.onFocus}
      >
        <span className="trace-label" data-group={memberCount(cell) > 0 || undefined}>
          <span>{(isEarly && cell.early?.label) || cell.value.label}</span>
          {Icon && <Icon role="img" aria-hidden={false} aria-label={fateNames[fate]} />}
          {!detail && verdict}
        </span>
        {detail && <span className="trace-detail">{verdict || detail}</span>}
        <Members cell={cell} position={position} />
      </button>
    </li>
  );
}
