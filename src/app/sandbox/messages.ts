import type { DumpLimits, SourcePosition } from '../../dump/snapshot/index.ts';
import type { Program } from '../program/program.ts';
import type { LoadedPack } from './packs/pack.ts';
import type { ParallelReport } from './packs/parallel/report.ts';
import type { SqlReport } from './packs/sql/report.ts';
import type { TraceReport } from './packs/trace/report.ts';

/** A snapshot or a patch as JSON text, which the page need not parse until it shows it. */
export type Json = string;

/** What makes a program that paused for input do the same again, and then go on. */
export interface Replay {
  seed: number[];
  /** Each time that the clock gave, with how often in a row it gave it. */
  clock: [time: number, reads: number][];
  /** How many lines it had asked for when it paused. */
  lineCount: number;
  /** Set once the user has said that no more lines will come. */
  isInputEnded?: boolean;
}

export interface RunRequest {
  program: Program;
  packs: LoadedPack[];
  /** Rows that take the place of bundled data sets, by name. */
  data?: Record<string, unknown[]>;
  /** The lines that the program reads from its console. */
  input?: string;
  replay?: Replay;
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

/** `input` is a line that the program has read, which shows as it would in a terminal. */
export type TextStream = 'out' | 'error' | 'input';

export interface TextPart {
  stream: TextStream;
  text: string;
}

/** Console text that is not made of lines: it continues the text before it. */
export interface TextOutput {
  kind: 'text';
  parts: TextPart[];
  /** Set while the worker may be holding later text back. */
  isFlooding?: true;
}

export interface ErrorOutput {
  kind: 'error';
  /** The last two are not the user's mistake: valid code that we cannot run, and a fault of ours. */
  origin: 'thrown' | 'rejected' | 'unsupported' | 'internal';
  /** Where a value that is no `Error` was thrown. An `Error` holds its own places. */
  position?: SourcePosition;
  value: Captured;
}

export type Output =
  DumpOutput | ConsoleOutput | TextOutput | ErrorOutput | { kind: 'notice'; text: string };

/** Says where the output is right in kind, but not to the letter. */
export interface NoteReport {
  kind: 'note';
  text: string;
}

/** A file that the program wrote. */
export interface FileReport {
  kind: 'file';
  name: string;
  content: Blob;
}

/** Something to know when reading the run's times. */
export interface TimingNoteReport {
  kind: 'timingNote';
  summary: string;
  text: string;
}

/** News that is no part of the outputs, mostly for a panel other than Results. */
export type Report =
  NoteReport | FileReport | TimingNoteReport | TraceReport | SqlReport | ParallelReport;

export type WorkerMessage =
  | { type: 'report'; report: Report }
  | { type: 'output'; output: Output }
  | { type: 'patch'; id: number; patch: Json }
  | { type: 'settled'; id: number; enumerationMs: number }
  /** It has a `replay` if the program paused for a line of input. */
  | { type: 'done'; executeMs: number; failed: boolean; replay?: Replay };
