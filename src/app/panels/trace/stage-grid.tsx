import {
  type KeyboardEvent,
  type ReactNode,
  type RefObject,
  useEffect,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
} from 'react';
import './stage-grid.css';
import { CellView } from './cell-view.tsx';
import { ColumnHead } from './column-head.tsx';
import { gridFor } from './grid.ts';
import { type Box, layOut, metrics, topAt } from './layout.ts';
import { neighbour } from './neighbour.ts';
import type { Cell, StageColumn, Timeline } from './timeline/timeline.ts';
import { LinkLines } from './link-lines.tsx';
import { formatCount, stageText } from './wording.ts';

function useWidth(ref: RefObject<HTMLElement | null>): number {
  const [width, setWidth] = useState(0);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) => setWidth(contentRect.width));
    if (ref.current) observer.observe(ref.current);
    return () => observer.disconnect();
  }, [ref]);
  return width;
}

/** The notes under a column, mostly about elements that it has no cells for. */
function footnotes(column: StageColumn, isOver: boolean): string[] {
  const { stage, cells, count, gaveAt, hasEnded, footnote } = column;
  const notes = count > gaveAt.length ? [`+ ${formatCount(count - gaveAt.length)} not shown`] : [];
  if (footnote) notes.push(footnote);
  if (stage.flow !== 'source' || hasEnded || !isOver) return notes;
  if (typeof stage.size !== 'number') return [...notes, 'no more was read'];
  const unread = stage.size - count - cells.filter(({ status }) => status === 'unread').length;
  return unread > 0 ? [...notes, `+ ${formatCount(unread)} never read`] : notes;
}

interface StageGridProps {
  timeline: Timeline;
  source: string;
  position: number;
  /** The element that is followed, and the cells that it came from or became. */
  followedId?: number;
  lineage: Cell[];
  onFollow(cell: Cell | undefined): void;
}

/** A column for each stage, as it stands after `position` steps. */
export function StageGrid(props: StageGridProps): ReactNode {
  const { timeline, source, position, followedId, lineage, onFollow } = props;
  const { columns, steps } = timeline;
  const root = useRef<HTMLDivElement>(null);
  const width = useWidth(root);
  const grid = useMemo(() => {
    const texts = columns.map(({ stage, cells }) => ({
      heading: stageText(stage, source),
      labels: cells.map(({ value }) => value.label),
    }));
    return gridFor(width, texts);
  }, [width, columns, source]);
  const layout = useMemo(() => layOut(timeline, source), [timeline, source]);
  const [focusedId, setFocusedId] = useState<number>();
  const shown = columns.map(({ cells }) => cells.filter(({ appearsAt }) => appearsAt <= position));
  const cells = shown.flat();
  const tabStop = cells.find(({ id }) => id === focusedId) ?? cells.at(0);
  const active = steps[position - 1]?.cell;
  const isAtEnd = position === steps.length;
  const followed = new Set(lineage);
  const topOf = (cell: Cell): number => topAt(cell, timeline, layout, position);
  const elementOf = (id: number | undefined): HTMLElement | null | undefined =>
    root.current?.querySelector(`[data-cell="${id}"]`);

  const failed = cells.find(({ status }) => status === 'failed');
  const revealedId = isAtEnd ? (followedId ?? failed?.id) : active?.id;
  useEffect(() => {
    elementOf(revealedId)?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }, [revealedId]);

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Escape') onFollow(undefined);
    const target = tabStop && neighbour(tabStop, event.key, shown, topOf);
    if (!target) return;
    event.preventDefault();
    elementOf(target.id)?.focus();
  }

  const tracks = {
    gridTemplateColumns: grid.widths.map(width => `${width}px`).join(' '),
    columnGap: grid.gutter,
  };
  return (
    <div
      ref={root}
      className="trace-grid"
      role="group"
      aria-label="Stages"
      tabIndex={tabStop ? undefined : 0}
      onKeyDown={onKeyDown}
    >
      <div className="trace-heads" style={tracks}>
        {columns.map((_, stage) => (
          <ColumnHead
            key={stage}
            timeline={timeline}
            stage={stage}
            source={source}
            position={position}
          />
        ))}
      </div>
      <div className="trace-columns" style={{ ...tracks, lineHeight: `${metrics.line}px` }}>
        <LinkLines
          cells={cells}
          grid={grid}
          layout={layout}
          position={position}
          topOf={topOf}
          isHighlighted={(from, to, at) =>
            (followed.has(from) && followed.has(to)) || (to === active && at === position)
          }
        />
        {columns.map((column, stage) => (
          <div key={stage}>
            <ul aria-label={column.name} style={{ height: layout.bottoms[stage] }}>
              {shown[stage].map(cell => (
                <CellView
                  key={cell.id}
                  cell={cell}
                  column={column}
                  box={layout.boxes.get(cell) as Box}
                  top={topOf(cell)}
                  position={position}
                  isFinal={
                    isAtEnd &&
                    timeline.isOver &&
                    (cell.status !== 'held' || !(timeline.failure || column.hasOverflowed))
                  }
                  isActive={cell === active}
                  isFollowed={followed.has(cell)}
                  isTabStop={cell === tabStop}
                  onPress={() => onFollow(cell)}
                  onFocus={() => setFocusedId(cell.id)}
                />
              ))}
            </ul>
            {isAtEnd && footnotes(column, timeline.isOver).map(note => <p key={note}>{note}</p>)}
          </div>
        ))}
      </div>
    </div>
  );
}
