import { Budget } from './budget.ts';
import { describe } from './describe.ts';
import { fill } from './filling.ts';
import type { DumpLimits, Snapshot, SourcePosition } from './nodes.ts';
import { describeOneShot, type Borrowed } from './one-shot.ts';
import type { SnapshotPatch } from './patch.ts';
import { Stopwatch } from './stopwatch.ts';
import { outermost, type Walk } from './walk.ts';

export interface CaptureOptions {
  limits: DumpLimits;
  /** The error's frames in the snippet, innermost first. */
  locate(error: unknown): SourcePosition[];
  /** Advice for an error, in place of any `hint` of its own. */
  hintFor?(error: Error): string | undefined;
  /** Never called before `capture` has returned. */
  onPatch(patch: SnapshotPatch): void;
}

export interface Capture<T> {
  snapshot: Snapshot;
  /** What `dump` returns: the value, or for a one-shot sequence one that replays what was shown. */
  value: T;
  /** The time spent pulling from lazy sequences. */
  enumerationMs: number;
  /** Set when the sequence threw midway. The snapshot shows the error already. */
  failure?: { error: unknown };
  /** Set while promises or async sequences are filling. It gives the total time and never rejects. */
  settled?: Promise<{ enumerationMs: number }>;
  /** Set for a one-shot sequence, which stays open for the program. Call it when the run is over. */
  close?(): unknown;
}

/** Takes a bounded snapshot of any value. */
export function capture<T>(value: T, options: CaptureOptions): Capture<T> {
  const { limits } = options;
  const stopwatch = new Stopwatch();
  const walk: Walk = {
    limits,
    stopwatch,
    budget: new Budget(limits),
    unfinished: new Map(),
    describe: (child, place) => describe(child, place, walk),
    locate: error => options.locate(error),
    hintFor: options.hintFor,
  };

  const borrowed = tryToBorrow(value, walk);
  const snapshot = { root: borrowed ? borrowed.root : walk.describe(value, outermost), limits };
  const result: Capture<T> = {
    snapshot,
    value: borrowed ? (borrowed.value as T) : value,
    enumerationMs: stopwatch.elapsedMs,
  };
  if (borrowed) result.close = borrowed.close;
  if (walk.failure) result.failure = walk.failure;
  if (walk.unfinished.size > 0) {
    const filled = fill(snapshot, walk, patch => options.onPatch(patch));
    result.settled = filled.then(() => ({ enumerationMs: stopwatch.elapsedMs }));
  }
  return result;
}

function tryToBorrow(value: unknown, walk: Walk): Borrowed | undefined {
  try {
    return describeOneShot(value, walk);
  } catch {
    // A locked stream or a revoked proxy. The ordinary way has a form for each.
    return undefined;
  }
}
