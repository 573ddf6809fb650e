import type { Cell, Column, Story } from './story/story.ts';
import { stageText } from './wording.ts';

/** In pixels. The wires are drawn from these, so the cells take their sizes from here too. */
export const metrics = { line: 16, padding: 10, gap: 5 };

export const mostMembersShown = 6;

export interface Box {
  top: number;
  /** Where it stands in a sort that has not yet put it in order. */
  unsortedTop: number;
  height: number;
  /** A second line: the properties that the query looks at, or else the first few. */
  detail: string;
}

export interface Layout {
  boxes: Map<Cell, Box>;
  /** Where the cells of each column start and end. */
  starts: number[];
  bottoms: number[];
}

/** A second input up to this tall stands above the first, so that no wire passes behind it. */
const tallestRaised = 300;

const wordsOf = (text: string): Set<string> =>
  new Set(
    [/[\p{ID_Continue}$]+/gu, /[\p{ID_Continue}$]+\.[\p{ID_Continue}$]+/gu].flatMap(
      word => text.match(word) ?? [],
    ),
  );

/** A filter shows what it tests. Other stages show what the query mentions, or else everything. */
function detailOf(
  { value: { fields = [] } }: Cell,
  tested: Set<string>,
  words: Set<string>,
): string {
  const own = fields.filter(([name]) => !name.includes('.'));
  const shown =
    [fields.filter(([name]) => tested.has(name)), own.filter(([name]) => words.has(name))].find(
      some => some.length > 0,
    ) ?? own;
  return shown.length === 1 ? shown[0].join(': ') : shown.map(([, label]) => label).join(' · ');
}

export function memberCount({ members, value }: Cell): number {
  return value.group?.size ?? members?.length ?? 0;
}

/** A box, and the height that it needs together with all that stands beside it further right. */
type Room = Box & { room: number };

function measure(columns: Column[], source: string): Map<Cell, Room> {
  const words = wordsOf(columns.map(({ stage }) => stageText(stage, source)).join(' '));
  const rooms = new Map<Cell, Room>();
  const beside = new Map<Cell, number>();
  for (const { cells, stage } of columns.toReversed()) {
    const tested = wordsOf(stage.flow === 'filter' ? stageText(stage, source) : '');
    for (const cell of cells) {
      const detail = detailOf(cell, tested, words);
      const members = Math.min(memberCount(cell), mostMembersShown + 1);
      const height = (1 + (detail || cell.note ? 1 : 0) + members) * metrics.line + metrics.padding;
      const room = Math.max(height + metrics.gap, beside.get(cell) ?? 0);
      rooms.set(cell, { top: 0, unsortedTop: 0, height, detail, room });
      if (cell.anchor) beside.set(cell.anchor, (beside.get(cell.anchor) ?? 0) + room);
    }
  }
  return rooms;
}

/** Stacks a column's cells from `start` down, and returns where they end. */
function stack({ cells, stage }: Column, start: number, rooms: Map<Cell, Room>): number {
  const roomOf = (cell: Cell): Room => rooms.get(cell) as Room;
  let bottom = start;
  for (const cell of cells) {
    const box = roomOf(cell);
    box.top = box.unsortedTop = Math.max(bottom, cell.anchor ? roomOf(cell.anchor).top : 0);
    bottom = box.top + box.room;
  }
  let unsortedBottom = start;
  for (const cell of stage.flow === 'sort' ? cells.toSorted((a, b) => a.born - b.born) : []) {
    const box = roomOf(cell);
    const input = cell.links.at(0)?.from;
    if (!input) continue;
    box.unsortedTop = Math.max(unsortedBottom, roomOf(input).top);
    unsortedBottom = box.unsortedTop + box.height + metrics.gap;
  }
  return Math.max(bottom, unsortedBottom);
}

/** Puts a streamed element on one row all along, with room under it for all that it turns into. */
export function layOut({ columns }: Story, source: string): Layout {
  const boxes = measure(columns, source);
  const starts = columns.map(() => 0);
  const stackAll = (): number[] => columns.map((column, at) => stack(column, starts[at], boxes));
  const upTo = (stage: number): number[] => [stage, ...columns[stage].stage.inputs.flatMap(upTo)];

  for (const { stage } of columns.filter(column => column.stage.inputs.length === 2)) {
    const bottoms = stackAll();
    const [first, second] = stage.inputs.map(upTo);
    const lower = (stages: number[], under: number[]): void => {
      const height = Math.max(...under.map(at => bottoms[at]));
      for (const at of stages) starts[at] += height;
    };
    // `concat` and `union` go on with their second input where the first ends.
    if (stage.flow === 'filter') lower(second, first);
    else if (/join|sift/.test(stage.flow) && second.every(at => bottoms[at] <= tallestRaised)) {
      lower(first, second);
    }
  }
  return { boxes, starts, bottoms: stackAll() };
}

export function topAt(cell: Cell, story: Story, { boxes }: Layout, position: number): number {
  const { top, unsortedTop } = boxes.get(cell) as Box;
  return position < (story.columns[cell.stage].sortedAt ?? Infinity) ? unsortedTop : top;
}

export interface Grid {
  width: number;
  gutter: number;
}

const clamp = (value: number, least: number, most: number): number =>
  Math.floor(Math.max(least, Math.min(most, value)));

export function gridFor(available: number, columns: number): Grid {
  const gutter = clamp(available / columns / 2 - 44, 16, 56);
  const share = (available - (columns - 1) * gutter) / columns;
  return { gutter, width: clamp(share, 104, 230) };
}
