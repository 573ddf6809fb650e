import { Check, Hourglass, type LucideIcon, TriangleAlert, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { type Box, type Detail, memberCount, maxMembersShown } from './layout.ts';
import { type Cell, type StageColumn, type Status, statusAt } from './timeline/timeline.ts';
import { formatCount } from './wording.ts';

export const statusNames: Record<Status, string> = {
  passed: 'passed on',
  dropped: 'dropped',
  held: 'held',
  unread: 'not read',
  failed: 'threw',
};

const finalRemarks: Partial<Record<Status, string>> = { unread: 'never read', held: 'not needed' };

const icons: Partial<Record<Status, LucideIcon>> = {
  dropped: X,
  held: Hourglass,
  failed: TriangleAlert,
};

function Members({ cell, position }: { cell: Cell; position: number }): ReactNode {
  const isComplete = position >= (cell.initial?.until ?? Infinity) || !cell.members;
  const arrived = cell.members?.filter(({ at }) => at <= position).map(({ label }) => label);
  const labels = (isComplete && cell.value.group?.members) || arrived || [];
  const shown = labels.slice(0, maxMembersShown);
  const more = (isComplete ? memberCount(cell) : labels.length) - shown.length;
  if (more > 0) shown.push(`+ ${formatCount(more)} more`);
  return shown.map((label, index) => (
    <span key={index} className="trace-member" title={label}>
      {label}
    </span>
  ));
}

function DetailText({ name, text }: Detail): ReactNode {
  return (
    <>
      {name && <span className="trace-field-name">{name}</span>}
      <span>{text}</span>
    </>
  );
}

interface CellViewProps {
  cell: Cell;
  column: StageColumn;
  box: Box;
  top: number;
  position: number;
  /** Whether nothing more will happen to it. */
  isFinal: boolean;
  isActive: boolean;
  isFollowed: boolean;
  isTabStop: boolean;
  onPress(): void;
  onFocus(): void;
}

export function CellView({ cell, column, box, top, position, ...props }: CellViewProps): ReactNode {
  const status = statusAt(cell, position);
  const isInitial = cell.initial !== undefined && position < cell.initial.until;
  const isKept = status === 'passed' && ['filter', 'setFilter', 'pick'].includes(column.stage.flow);
  const Icon = isKept ? Check : icons[status];
  const note = cell.note && cell.note.at <= position ? cell.note : undefined;
  const detail: Detail | undefined = note ?? box.detail;
  // A note stays, since the key of an element that was not needed still explains its place.
  const remark = props.isFinal && !note && finalRemarks[status] && <i>{finalRemarks[status]}</i>;
  return (
    <li style={{ top, height: box.height }}>
      <button
        type="button"
        className="trace-cell"
        title={cell.value.text}
        data-cell={cell.id}
        data-status={status}
        aria-current={props.isActive ? 'step' : undefined}
        aria-pressed={props.isFollowed}
        tabIndex={props.isTabStop ? 0 : -1}
        onClick={props.onPress}
        onFocus={props.onFocus}
      >
        <span className="trace-label" data-group={memberCount(cell) > 0 || undefined}>
          <span>{(isInitial && cell.initial?.label) || cell.value.label}</span>
          {Icon && <Icon role="img" aria-hidden={false} aria-label={statusNames[status]} />}
          {!detail && remark}
        </span>
        {detail && (
          <span className="trace-detail">
            {remark || <DetailText name={detail.name} text={detail.text} />}
          </span>
        )}
        <Members cell={cell} position={position} />
      </button>
    </li>
  );
}
