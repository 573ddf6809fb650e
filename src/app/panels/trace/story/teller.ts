import type { Preview, TraceEvent } from '../../../sandbox/packs/trace/report.ts';
import type { Cell } from './story.ts';

export type Called = Extract<TraceEvent, { type: 'called' }>;

/** Tells what one stage does. `side` is 0 for its receiver, and counts up through its arguments. */
export interface Teller {
  /** It asks an input for an element, so it is done with the one before. */
  asks?(side: number): void;
  receives?(cell: Cell, side: number): void;
  inputEnds?(side: number): void;
  calls?(event: Called): void;
  gives?(value: Preview, index?: number): Cell;
  ends?(): void;
  returns?(value: Preview): void;
  /** No more will happen. */
  finish?(): void;
}
