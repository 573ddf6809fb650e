import type { Role } from '../../../program/trace-operators.ts';
import type { Identity } from '../../../sandbox/packs/trace/report.ts';
import type { Preview } from '../previews.ts';
import type { Cell } from './timeline.ts';

/** A call of one of the stage's callbacks. */
export interface Called {
  role: Role;
  args: Identity[];
  result: Preview;
  isTrue: boolean;
}

/**
 * Turns the events of one stage into cells and steps. `side` is 0 for the stage's receiver, and
 * counts up through its arguments. `index` is set if an element was reached directly.
 */
export interface StageHandler {
  /** The stage asks an input for an element, so it is done with the previous one. */
  asks?(side: number): void;
  receives?(cell: Cell, side: number, index?: number): void;
  inputEnds?(side: number): void;
  calls?(event: Called): void;
  sorts?(order: number[]): void;
  gives?(value: Preview, index?: number): Cell;
  ends?(): void;
  returns?(value: Preview): void;
  /** Called after the last event. */
  finish?(): void;
}
