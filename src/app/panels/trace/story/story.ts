// A story is an enumeration retold for the screen: cells in columns, and the steps that fill them.
// Every moment in it is a position: the number of steps taken by then.
import type { Preview, Stage } from '../../../sandbox/packs/trace/report.ts';
import type { Sentence } from '../wording.ts';

export type Fate =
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
  born: number;
  fate: Fate;
  /** How it stands until its fate is settled. */
  early?: { fate: Fate; until: number; label?: string };
  /** The cells that it was made from. */
  links: { from: Cell; at: number }[];
  /** The cell of the stage before that it stands beside. */
  anchor?: Cell;
  /** What a callback made of it: a key, a verdict, a running total. */
  note?: { text: string; at: number };
  members?: { label: string; at: number }[];
}

export interface Column {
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
  /** When a sort put its cells in order. Until then they stand as they came. */
  sortedAt?: number;
  result?: { value: Preview; at: number };
}

export interface Step {
  stage?: number;
  cell?: Cell;
  text: Sentence;
}

export interface Story {
  columns: Column[];
  steps: Step[];
  isOver: boolean;
  failure?: { stage: number; text: Sentence };
}

export function fateAt({ fate, early }: Cell, position: number): Fate {
  return early && position < early.until ? early.fate : fate;
}

/** Builds one column of a story. */
export class Pen {
  readonly column: Column;
  readonly #story: Story;
  readonly #stage: number;
  readonly #newId: () => number;

  constructor(story: Story, stage: number, newId: () => number) {
    this.column = story.columns[stage];
    this.#story = story;
    this.#stage = stage;
    this.#newId = newId;
  }

  /** The position that the next step leads to. */
  get next(): number {
    return this.#story.steps.length + 1;
  }

  /** Adds a cell that appears with the next step. */
  cell(value: Preview, fate: Fate, parents: Cell[] = [], anchor?: Cell): Cell {
    const born = this.next;
    const links = parents.map(from => ({ from, at: born }));
    const cell = { id: this.#newId(), stage: this.#stage, value, born, fate, links, anchor };
    this.column.cells.push(cell);
    return cell;
  }

  /** Changes a cell's fate with the next step. */
  settle(cell: Cell, fate: Fate): void {
    cell.early = { ...cell.early, fate: cell.early?.fate ?? cell.fate, until: this.next };
    cell.fate = fate;
  }

  step(text: Sentence, cell?: Cell): Step {
    const step = { stage: this.#stage, cell, text };
    this.#story.steps.push(step);
    return step;
  }
}
