import type { Cell, StageColumn, Timeline } from './timeline/timeline.ts';
import { stageText } from './wording.ts';

/** In pixels. The links are drawn from these, so the cells take their sizes from here too. */
export const metrics = { line: 16, padding: 10, gap: 5 };

export const maxMembersShown = 6;

/** Where room is short, `name` is cut and not `text`. */
export interface Detail {
  name?: string;
  text: string;
}

export interface Box {
  top: number;
  /** In a sort, its place before the cells are put in order. */
  unsortedTop: number;
  height: number;
  /** A second line: the properties that the query looks at, or else the first few. */
  detail: Detail | undefined;
}

export interface Layout {
  boxes: Map<Cell, Box>;
  /** Where the cells of each column start and end. */
  starts: number[];
  bottoms: number[];
}

/** A second input up to this height is put above the first, so that no link passes behind it. */
const maxRaisedHeight = 300;

const wordsOf = (text: string): Set<string> =>
  new Set(
    [/[\p{ID_Continue}$]+/gu, /[\p{ID_Continue}$]+\.[\p{ID_Continue}$]+/gu].flatMap(
      word => text.match(word) ?? [],
    ),
  );

/** A filter shows the fields that it tests. Other stages show those that the query mentions, or all. */
function detailOf(
  { value }: Cell,
  tested: Set<string>,
  mentioned: Set<string>,
): Detail | undefined {
  const own = value.fields.filter(({ name }) => !name.includes('.'));
  const choices = [
    value.fields.filter(({ name }) => tested.has(name)),
    own.filter(({ name }) => mentioned.has(name)),
  ];
  const shown = choices.find(fields => fields.length > 0) ?? own;
  if (shown.length === 0) return undefined;
  if (shown.length === 1) {
    const [{ name, text }] = shown;
    return { name, text: text.slice(name.length) };
  }
  // Names take room, but without them the line would only repeat a label that is made of values.
  return {
    text: shown.map(field => (value.isLabelComplete ? field.text : field.label)).join(' · '),
  };
}

export function memberCount({ members, value }: Cell): number {
  return value.group?.size ?? members?.length ?? 0;
}

/** `rowHeight` also covers the cells that are aligned with this one in later columns. */
type MeasuredBox = Box & { rowHeight: number };

function measure(columns: StageColumn[], source: string): Map<Cell, MeasuredBox> {
  const mentioned = wordsOf(columns.map(({ stage }) => stageText(stage, source)).join(' '));
  const boxes = new Map<Cell, MeasuredBox>();
  const alignedHeights = new Map<Cell, number>();
  for (const { cells, stage } of columns.toReversed()) {
    const tested = wordsOf(stage.flow === 'filter' ? stageText(stage, source) : '');
    for (const cell of cells) {
      const detail = detailOf(cell, tested, mentioned);
      const members = Math.min(memberCount(cell), maxMembersShown + 1);
      const height = (1 + (detail || cell.note ? 1 : 0) + members) * metrics.line + metrics.padding;
      const rowHeight = Math.max(height + metrics.gap, alignedHeights.get(cell) ?? 0);
      boxes.set(cell, { top: 0, unsortedTop: 0, height, detail, rowHeight });
      if (cell.anchor)
        alignedHeights.set(cell.anchor, (alignedHeights.get(cell.anchor) ?? 0) + rowHeight);
    }
  }
  return boxes;
}

/** Stacks a column's cells from `start` down, and returns where they end. */
function stack(
  { cells, stage }: StageColumn,
  start: number,
  boxes: Map<Cell, MeasuredBox>,
): number {
  const boxOf = (cell: Cell): MeasuredBox => boxes.get(cell) as MeasuredBox;
  let bottom = start;
  for (const cell of cells) {
    const box = boxOf(cell);
    box.top = box.unsortedTop = Math.max(bottom, cell.anchor ? boxOf(cell.anchor).top : 0);
    bottom = box.top + box.rowHeight;
  }
  let unsortedBottom = start;
  for (const cell of stage.flow === 'sort'
    ? cells.toSorted((a, b) => a.appearsAt - b.appearsAt)
    : []) {
    const box = boxOf(cell);
    const input = cell.links.at(0)?.from;
    if (!input) continue;
    box.unsortedTop = Math.max(unsortedBottom, boxOf(input).top);
    unsortedBottom = box.unsortedTop + box.height + metrics.gap;
  }
  return Math.max(bottom, unsortedBottom);
}

/** Puts a streamed element on one row all along, with room under it for all that it turns into. */
export function layOut({ columns }: Timeline, source: string): Layout {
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
    else if (
      /join|setFilter/.test(stage.flow) &&
      second.every(at => bottoms[at] <= maxRaisedHeight)
    ) {
      lower(first, second);
    }
  }
  return { boxes, starts, bottoms: stackAll() };
}

export function topAt(cell: Cell, timeline: Timeline, { boxes }: Layout, position: number): number {
  const { top, unsortedTop } = boxes.get(cell) as Box;
  return position < (timeline.columns[cell.stage].sortedAt ?? Infinity) ? unsortedTop : top;
}
