import type { DumpLimits, SourcePosition } from '../../dump/snapshot/index.ts';
import type { Program } from '../program/program.ts';
import type { LoadedPack } from './packs/pack.ts';
import type { ParallelReport } from './packs/parallel/report.ts';
import type { SqlReport } from './packs/sql/report.ts';
import type { TraceReport } from './packs/trace/report.ts';

/** A snapshot or a patch as JSON text, which the page need not parse until it shows it. */
export type Json = string;

export interface RunRequest {
  program: Program;
  packs: LoadedPack[];
  /** Rows that take the place of bundled data sets, by name. */
  data?: Record<string, unknown[]>;
  /** The lines that the program reads from its console. */
  input?: string;
  allowNetwork?: boolean;
  /** Limits raised by "Show more", by the `ordinal` of the dump. */
  raisedLimits: Record<number, DumpLimits>;
}

/** A snapshot that later patches may add to, under an id unique in its run. */
export interface Captured {
  id: number;
  snapshot: Json;
}

export type ConsoleLevel = 'log' | 'warn' | 'error';

export interface DumpOutput {
  kind: 'dump';
  /** How many dumps the run made before this one. */
  ordinal: number;
  title?: string;
  position?: SourcePosition;
  value: Captured;
  enumerationMs: number;
}

export interface ConsoleOutput {
  kind: 'console';
  level: ConsoleLevel;
  /** How many console groups are open. */
  indent: number;
  parts: (string | Captured)[];
}

export interface ErrorOutput {
  kind: 'error';
  origin: 'thrown' | 'rejected';
  value: Captured;
}

export type Output = DumpOutput | ConsoleOutput | ErrorOutput | { kind: 'notice'; text: string };

/** News for a panel other than Results. */
export type Report = TraceReport | SqlReport | ParallelReport;

export type WorkerMessage =
  | { type: 'report'; report: Report }
  | { type: 'output'; output: Output }
  | { type: 'patch'; id: number; patch: Json }
  | { type: 'settled'; id: number; enumerationMs: number }
  | { type: 'done'; executeMs: number; failed: boolean };
