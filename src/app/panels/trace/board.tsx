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
import './board.css';
import { CellView } from './cell-view.tsx';
import { ColumnHead } from './column-head.tsx';
import { type Box, gridFor, layOut, metrics, topAt } from './layout.ts';
import { neighbour } from './neighbour.ts';
import type { Cell, Column, Story } from './story/story.ts';
import { Wires } from './wires.tsx';
import { formatCount } from './wording.ts';

function useWidth(ref: RefObject<HTMLElement | null>): number {
  const [width, setWidth] = useState(0);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) => setWidth(contentRect.width));
    if (ref.current) observer.observe(ref.current);
    return () => observer.disconnect();
  }, [ref]);
  return width;
}

/** What a column has no cells for. */
function footnotes({ stage, cells, count, gaveAt, hasEnded }: Column, isOver: boolean): string[] {
  const notes = count > gaveAt.length ? [`+ ${formatCount(count - gaveAt.length)} not shown`] : [];
  if (stage.flow !== 'source' || hasEnded || !isOver) return notes;
  if (typeof stage.size !== 'number') return [...notes, 'no more was read'];
  const unread = stage.size - count - cells.filter(({ fate }) => fate === 'unread').length;
  return unread > 0 ? [...notes, `+ ${formatCount(unread)} never read`] : notes;
}

interface BoardProps {
  story: Story;
  source: string;
  position: number;
  /** The element that is followed, and its way. */
  followedId?: number;
  journey: Cell[];
  onFollow(cell: Cell | undefined): void;
}

/** A column for each stage, as it stands after `position` steps. */
export function Board(props: BoardProps): ReactNode {
  const { story, source, position, followedId, journey, onFollow } = props;
  const { columns, steps } = story;
  const root = useRef<HTMLDivElement>(null);
  const grid = gridFor(useWidth(root), columns.length);
  const layout = useMemo(() => layOut(story, source), [story, source]);
  const [focusedId, setFocusedId] = useState<number>();
  const shown = columns.map(({ cells }) => cells.filter(({ born }) => born <= position));
  const cells = shown.flat();
  const tabStop = cells.find(({ id }) => id === focusedId) ?? cells.at(0);
  const active = steps[position - 1]?.cell;
  const isAtEnd = position === steps.length;
  const followed = new Set(journey);
  const topOf = (cell: Cell): number => topAt(cell, story, layout, position);
  const elementOf = (id: number | undefined): HTMLElement | null | undefined =>
    root.current?.querySelector(`[data-cell="${id}"]`);

  const culprit = cells.find(({ fate }) => fate === 'failed');
  const revealedId = isAtEnd ? (followedId ?? culprit?.id) : active?.id;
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

  const tracks = { gridAutoColumns: grid.width, columnGap: grid.gutter };
  return (
    <div
      ref={root}
      className="trace-board"
      role="group"
      aria-label="Stages"
      tabIndex={tabStop ? undefined : 0}
      onKeyDown={onKeyDown}
    >
      <div className="trace-heads" style={tracks}>
        {columns.map((_, stage) => (
          <ColumnHead key={stage} story={story} stage={stage} source={source} position={position} />
        ))}
      </div>
      <div className="trace-columns" style={{ ...tracks, lineHeight: `${metrics.line}px` }}>
        <Wires
          cells={cells}
          grid={grid}
          layout={layout}
          position={position}
          topOf={topOf}
          isLit={(from, to, at) =>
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
                  isSettled={
                    isAtEnd &&
                    story.isOver &&
                    (cell.fate !== 'held' || !(story.failure || column.hasOverflowed))
                  }
                  isActive={cell === active}
                  isFollowed={followed.has(cell)}
                  isTabStop={cell === tabStop}
                  onPress={() => onFollow(cell)}
                  onFocus={() => setFocusedId(cell.id)}
                />
              ))}
            </ul>
            {isAtEnd && footnotes(column, story.isOver).map(note => <p key={note}>{note}</p>)}
          </div>
        ))}
      </div>
    </div>
  );
}
