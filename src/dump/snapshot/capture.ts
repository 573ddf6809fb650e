import { SizeBudget } from './size-budget.ts';
import { describe } from './describe.ts';
import type { LanguageDescriber } from './description.ts';
import { resolvePlaceholders } from './placeholders.ts';
import type { DumpLimits, Snapshot, SourcePosition } from './nodes.ts';
import { describeOneShot, type PeekedSequence } from './one-shot.ts';
import type { SnapshotPatch } from './patch.ts';
import { Stopwatch } from './stopwatch.ts';
import { rootPosition, type CaptureContext } from './context.ts';

export interface CaptureOptions {
  limits: DumpLimits;
  /** The error's frames in the snippet, innermost first. */
  locate(error: unknown): SourcePosition[];
  /** Advice for an error, in place of any `hint` of its own. */
  hintFor?(error: Error): string | undefined;
  /** For a language whose values are not JavaScript's own. */
  describer?: LanguageDescriber;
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
  const context: CaptureContext = {
    limits,
    stopwatch,
    budget: new SizeBudget(limits),
    placeholders: new Map(),
    describe: (child, position) => describe(child, position, context),
    locate: error => options.locate(error),
    hintFor: options.hintFor,
    describer: options.describer,
  };

  const peeked = tryToPeek(value, context);
  const snapshot = { root: peeked ? peeked.root : context.describe(value, rootPosition), limits };
  const result: Capture<T> = {
    snapshot,
    value: peeked ? (peeked.value as T) : value,
    enumerationMs: stopwatch.elapsedMs,
  };
  if (peeked) result.close = peeked.close;
  if (context.failure) result.failure = context.failure;
  if (context.placeholders.size > 0) {
    const resolved = resolvePlaceholders(snapshot, context, patch => options.onPatch(patch));
    result.settled = resolved.then(() => ({ enumerationMs: stopwatch.elapsedMs }));
  }
  return result;
}

function tryToPeek(value: unknown, context: CaptureContext): PeekedSequence | undefined {
  try {
    return describeOneShot(value, context);
  } catch {
    // A locked stream or a revoked proxy. `describe` can show both.
    return undefined;
  }
}
