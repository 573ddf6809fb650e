// A pack is a part of the sandbox that only some snippets need. The worker cannot wait for the page
// during a run, so the page sends a pack's code and data along with the program that uses it.
import type { Program } from '../../program/program.ts';
import type { Report, RunRequest, WorkerMessage } from '../messages.ts';
import type { Activity } from '../worker/activity.ts';
import type { Locate } from '../worker/locate.ts';
import type { Outbox } from '../worker/outbox.ts';
import type { Reporter } from '../worker/reporter.ts';

export type PackName = 'trace' | 'xml' | 'chart' | 'files' | 'sql' | 'parallel';

export interface LoadedPack {
  name: PackName;
  /** Its code, by file name. */
  chunks: Record<string, string>;
  data: unknown;
}

/** What a pack's `install.ts` is given, in the worker, before the snippet starts. */
export interface PackContext {
  request: RunRequest;
  program: Program;
  activity: Activity;
  outbox: Outbox;
  reporter: Reporter;
  locate: Locate;
  /** Sends a message as it is, to whoever started this worker. */
  post(message: WorkerMessage): void;
  /** Sends something to a panel other than Results. */
  report(report: Report): void;
  /** Does work without charging its time to the snippet. */
  unbilled<T>(work: () => T): T;
  /** Calls back once the run has nothing left to do. Stop gives no such chance. */
  onEnd(callback: () => void): void;
}

export interface PackModule {
  install(context: PackContext, data: never): void | Promise<void>;
}

/** What a pack's `need.ts` exports, for the page. It is loaded at start-up, so it stays small. */
export interface PackNeed {
  isNeeded(program: Program): boolean;
  /** The `data` for `install`. The message of a rejection is shown to the user. */
  loadData?(program: Program): Promise<unknown>;
}
