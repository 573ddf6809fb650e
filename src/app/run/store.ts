import { create } from 'zustand';
import type { CompileError, EntryPoints } from '../program/program.ts';
import type { Output, Replay, Report } from '../sandbox/messages.ts';
import { LiveValues } from '../sandbox/live-value.ts';
import { defaultLanguageId, type LanguageId } from '../program/source.ts';

/** The program has paused for a line of input. */
export interface Waiting {
  kind: 'waiting';
  replay: Replay;
  takesFocus: boolean;
}

export type Outcome =
  | Waiting
  | { kind: 'finished' | 'failed' | 'stopped' | 'crashed' }
  | { kind: 'not-compiled'; errors: CompileError[] }
  | { kind: 'not-started'; message: string }
  /** Not run by itself, because its last run never ended. */
  | { kind: 'held' };

export interface RunTiming {
  /** Counts the runs since the page was opened. */
  number: number;
  title: string;
  outcome: Outcome['kind'];
  /** Missing for a sample that the build compiled. */
  compileMs?: number;
  executeMs: number;
  renderMs: number;
}

export interface RunState {
  running: boolean;
  /** Of the run on the screen: for the first moments of a new run, that is still the last one. */
  outcome?: Outcome;
  outputs: Output[];
  values: LiveValues;
  reports: Report[];
  /** The snippet as it was run. */
  source: string;
  language: LanguageId;
  /** Changes with the outputs, except after "Show more", where the view keeps its state. */
  viewKey: number;
  /** Whether the outputs are from a run that "Show more" asked for. */
  isRerun: boolean;
  javascript?: string;
  entryPoints?: EntryPoints;
  /** Newest first. */
  timings: RunTiming[];
}

export const useRun = create<RunState>(() => ({
  running: false,
  outputs: [],
  values: new LiveValues(),
  reports: [],
  source: '',
  language: defaultLanguageId,
  viewKey: 0,
  isRerun: false,
  timings: [],
}));

/** Whether the run on the screen is in progress. */
export const showsProgress = ({ running, outcome }: RunState): boolean => running && !outcome;

export const notesOf = (reports: readonly Report[]): string[] =>
  reports.flatMap(report => (report.kind === 'note' ? [report.text] : []));
