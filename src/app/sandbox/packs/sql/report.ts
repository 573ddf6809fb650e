import type { SourcePosition } from '../../../../dump/snapshot/index.ts';
import type { Outcome, PlanStep } from '../../../providers/sql/storage/connection.ts';

/** How many statements of a run are listed. Later ones are only counted. */
export const maxStatements = 1000;

export interface StatementStart {
  /** Counts the statements of the run from 0. */
  id: number;
  /** Which of the run's distinct statements it is: see `StatementText`. */
  textId: number;
  /** Each name, with its value written as SQL. */
  parameters: [name: string, value: string][];
  position?: SourcePosition;
}

/** What all runs of one statement share. It is sent before the first. */
export interface StatementText {
  textId: number;
  database: string;
  sql: string;
  plan: PlanStep[];
}

export type SqlReport = { kind: 'sql' } & (
  | ({ event: 'text' } & StatementText)
  | ({ event: 'start' } & StatementStart)
  | ({ event: 'end'; id: number } & Outcome)
  /** The statements past the limit so far, and how many of them repeat each listed text. */
  | { event: 'unlisted'; count: number; ms: number; repeats: Record<number, number> }
  | { event: 'changed'; database: string; file: Uint8Array }
);
