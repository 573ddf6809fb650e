// A timeline is an enumeration arranged for the screen: cells in columns, and the steps that fill
// them. A moment in it is a position: the number of steps taken by then.
import type { Stage } from '../../../sandbox/packs/trace/report.ts';
import type { Preview } from '../previews.ts';
import type { Sentence } from '../wording.ts';

export type Status =
  | 'passed'
  | 'dropped'
  /** In a buffer. */
  | 'held'
  /** Still in the source. */
  | 'unread'
  | 'failed';

/** An element at one stage. */
export interface Cell {
  id: number;
  stage: number;
  value: Preview;
  appearsAt: number;
  status: Status;
  /** How it is shown before the position at which it gets its final status. */
  initial?: { status: Status; until: number; label?: string };
  /** The cells that it was made from. */
  links: { from: Cell; at: number }[];
  /** The cell of the previous stage that it is aligned with. */
  anchor?: Cell;
  /** What a callback made of it: a key, the result of a test, a running total. */
  note?: { text: string; at: number };
  members?: { label: string; at: number }[];
}

export interface StageColumn {
  stage: Stage;
  name: string;
  cells: Cell[];
  /** When each recorded element was passed on. */
  gaveAt: number[];
  /** How many elements it passed on in all. */
  count: number;
  /** Whether more went through it than it has cells for. */
  hasOverflowed: boolean;
  /** Whether it was read to its end. */
  hasEnded: boolean;
  /** When a sort put its cells in order. Until then they are in the order of arrival. */
  sortedAt?: number;
  /** Explains a column that would otherwise look wrong. */
  footnote?: string;
  result?: { value: Preview; at: number };
}

export interface Step {
  stage?: number;
  cell?: Cell;
  text: Sentence;
}

export interface Timeline {
  columns: StageColumn[];
  steps: Step[];
  isOver: boolean;
  failure?: { stage: number; text: Sentence };
}

export function statusAt({ status, initial }: Cell, position: number): Status {
  return initial && position < initial.until ? initial.status : status;
}
