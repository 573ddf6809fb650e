import type { Cell, Story } from './story/story.ts';

/** In pixels. The wires are drawn from these, so the cells take their sizes from here too. */
export const metrics = { line: 16, padding: 10, gap: 5, gutter: 20, narrowest: 104, widest: 230 };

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
  /** Where the cells of each column end. */
  bottoms: number[];
}

function detailOf({ value: { fields = [] } }: Cell, words: Set<string>): string {
  const mentioned = fields.filter(([name]) => words.has(name));
  const shown = mentioned.length > 0 ? mentioned : fields;
  return shown.length === 1 ? shown[0].join(': ') : shown.map(([, label]) => label).join(' · ');
}

export function memberCount({ members, value }: Cell): number {
  return value.group?.size ?? members?.length ?? 0;
}

function heightOf(cell: Cell, detail: string): number {
  const members = Math.min(memberCount(cell), mostMembersShown + 1);
  return (1 + (detail || cell.note ? 1 : 0) + members) * metrics.line + metrics.padding;
}

/** Puts a streamed element on one row all along, with room under it for all that it turns into. */
export function layOut({ columns }: Story, queryText: string): Layout {
  const words = new Set(queryText.match(/[\p{ID_Continue}$]+/gu));
  const boxes = new Map<Cell, Box>();
  const rooms = new Map<Cell, number>();
  for (const { cells } of columns.toReversed()) {
    for (const cell of cells) {
      const detail = detailOf(cell, words);
      const height = heightOf(cell, detail);
      const room = Math.max(height + metrics.gap, rooms.get(cell) ?? 0);
      boxes.set(cell, { top: 0, unsortedTop: 0, height, detail });
      rooms.set(cell, room);
      if (cell.anchor) rooms.set(cell.anchor, (rooms.get(cell.anchor) ?? 0) + room);
    }
  }

  const boxOf = (cell: Cell): Box => boxes.get(cell) as Box;
  const bottoms = columns.map(({ cells, stage }) => {
    let bottom = 0;
    for (const cell of cells) {
      const box = boxOf(cell);
      box.top = box.unsortedTop = Math.max(bottom, cell.anchor ? boxOf(cell.anchor).top : 0);
      bottom = box.top + Number(rooms.get(cell));
    }
    let unsortedBottom = 0;
    for (const cell of stage.flow === 'sort' ? cells.toSorted((a, b) => a.born - b.born) : []) {
      const box = boxOf(cell);
      const input = cell.links.at(0)?.from;
      if (!input) continue;
      box.unsortedTop = Math.max(unsortedBottom, boxOf(input).top);
      unsortedBottom = box.unsortedTop + box.height + metrics.gap;
    }
    return Math.max(bottom, unsortedBottom);
  });
  return { boxes, bottoms };
}

export function topAt(cell: Cell, story: Story, { boxes }: Layout, position: number): number {
  const { top, unsortedTop } = boxes.get(cell) as Box;
  return position < (story.columns[cell.stage].sortedAt ?? Infinity) ? unsortedTop : top;
}

export function columnWidth(available: number, columns: number): number {
  const share = Math.floor((available - (columns - 1) * metrics.gutter) / columns);
  return Math.max(metrics.narrowest, Math.min(metrics.widest, share));
}

/** The cell that an arrow key leads to: up and down its column, or the nearest in another. */
export function neighbour(
  from: Cell,
  key: string,
  shown: Cell[][],
  topOf: (cell: Cell) => number,
): Cell | undefined {
  const own = shown[from.stage].toSorted((a, b) => topOf(a) - topOf(b));
  const index = own.indexOf(from);
  const distance = (cell: Cell): number => {
    const isLinked = [...cell.links, ...from.links].some(link => [from, cell].includes(link.from));
    return isLinked ? -1 : Math.abs(topOf(cell) - topOf(from));
  };
  const nearest = (columns: Cell[][]): Cell | undefined =>
    columns.find(cells => cells.length > 0)?.toSorted((a, b) => distance(a) - distance(b))[0];
  const targets: Record<string, () => Cell | undefined> = {
    ArrowUp: () => own[index - 1] ?? from,
    ArrowDown: () => own[index + 1] ?? from,
    Home: () => own[0],
    End: () => own.at(-1),
    ArrowLeft: () => nearest(shown.slice(0, from.stage).reverse()) ?? from,
    ArrowRight: () => nearest(shown.slice(from.stage + 1)) ?? from,
  };
  return targets[key]?.();
}
