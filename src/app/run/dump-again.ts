import { isFilling } from '../../dump/export/omissions.ts';
import type { DumpLimits, Snapshot } from '../../dump/snapshot/index.ts';
import { LiveValues } from '../sandbox/live-value.ts';
import type { DumpOutput, WorkerMessage } from '../sandbox/messages.ts';
import { runInSandbox } from '../sandbox/sandbox.ts';
import { prepare } from './prepare.ts';
import type { RunOptions } from './run-session.ts';

/**
 * Runs a snippet again, off the screen, to make some of its dumps with higher limits. The run is
 * ended as soon as they are complete. A dump that it does not make again is missing from the result.
 */
export async function dumpAgain(
  { source, raisedLimits, allowNetwork, replay }: RunOptions,
  wanted: ReadonlyMap<DumpOutput, DumpLimits>,
  signal: AbortSignal,
): Promise<Map<DumpOutput, Snapshot>> {
  const prepared = await prepare(source);
  signal.throwIfAborted();
  if (!prepared.ok) throw new Error('The snippet no longer compiles.');

  const { sandbox, program, packs } = prepared;
  const limits = { ...raisedLimits };
  for (const [{ ordinal }, higher] of wanted) limits[ordinal] = higher;
  const request = {
    program,
    packs,
    input: source.input,
    replay,
    raisedLimits: limits,
    allowNetwork,
  };

  const collector = new DumpCollector([...wanted.keys()]);
  let terminate: (() => void) | undefined;
  try {
    await new Promise<void>((resolve, reject) => {
      signal.addEventListener('abort', () => reject(signal.reason));
      terminate = runInSandbox(sandbox, request, {
        onMessage(message) {
          collector.receive(message);
          if (message.type === 'done' || collector.isComplete) resolve();
        },
        onCrash: () => reject(new Error('The browser ran out of memory while reading all rows.')),
        onBlocked: reject,
      });
    });
  } finally {
    terminate?.();
  }
  return collector.snapshots();
}

/** Picks out of a run's messages the dumps that repeat some earlier ones. */
class DumpCollector {
  readonly #originals: readonly DumpOutput[];
  readonly #repeats = new Map<DumpOutput, DumpOutput>();
  readonly #values = new LiveValues();
  /** The ids of the repeats that wait for a promise or an async sequence. */
  readonly #filling = new Set<number>();

  constructor(originals: readonly DumpOutput[]) {
    this.#originals = originals;
  }

  get isComplete(): boolean {
    return this.#repeats.size === this.#originals.length && this.#filling.size === 0;
  }

  receive(message: WorkerMessage): void {
    if (message.type === 'patch' && this.#filling.has(message.id)) {
      this.#values.get(message.id).patch(message.patch);
    } else if (message.type === 'settled') {
      this.#filling.delete(message.id);
    } else if (message.type === 'output' && message.output.kind === 'dump') {
      const dump = message.output;
      const original = this.#originals.find(candidate => isSameDump(candidate, dump));
      if (!original) return;
      this.#repeats.set(original, dump);
      if (isFilling(this.#read(dump).root)) this.#filling.add(dump.value.id);
    }
  }

  snapshots(): Map<DumpOutput, Snapshot> {
    return new Map([...this.#repeats].map(([original, dump]) => [original, this.#read(dump)]));
  }

  #read({ value }: DumpOutput): Snapshot {
    return this.#values.get(value.id).read(value.snapshot);
  }
}

function isSameDump(a: DumpOutput, b: DumpOutput): boolean {
  return a.ordinal === b.ordinal && a.position?.line === b.position?.line;
}
