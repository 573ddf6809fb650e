import type { CaptureOptions } from '../../../dump/snapshot/index.ts';
import type { PackName, Program } from '../../program/program.ts';
import type { Replay, Report, RunRequest, WorkerMessage } from '../messages.ts';
import type { Activity } from './activity.ts';
import type { Locate } from './locate.ts';
import type { Outbox } from './outbox.ts';
import type { Reporter } from './reporter.ts';

/** A language's part of the worker. `Calls` is what its compiled code finds on the runtime global. */
export interface LanguageRuntime<Calls extends object = object> {
  /** Sets up what is the same for every run, while the worker is still a spare. */
  prepare(): void;
  /** How dumps treat this language's values and errors. */
  captureOptions: LanguageCaptureOptions;
  /** Improves on the places that an error's stack gives. */
  refineLocator?(locate: Locate): Locate;
  /** Does what most programs do, so that a spare worker has compiled the code for it. */
  dumpExamples?(reporter: Reporter): void;
  /** Its own forms of packs, each in a `packs/<name>/install.ts`. They replace the common ones. */
  packs?: Partial<Record<PackName, () => Promise<PackModule>>>;
  /** Called once, before the packs are installed and the program starts. */
  begin(context: RunContext): Calls;
}

export type LanguageCaptureOptions = Omit<CaptureOptions, 'limits' | 'locate' | 'onPatch'>;

/** What a pack's `install.ts` exports. */
export interface PackModule {
  install(context: RunContext, data: never): void | Promise<void>;
}

/** What a language's runtime and each pack are given before the program starts. */
export interface RunContext {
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
  /** Does work of our own, whose time is not counted as the snippet's. */
  untimed<T>(work: () => T): T;
  /** Makes the run end at a prompt for a line of input. */
  pause(replay: Replay): void;
  /** Calls back once the run has nothing left to do. Stop gives no such chance. */
  onEnd(callback: () => void): void;
}
