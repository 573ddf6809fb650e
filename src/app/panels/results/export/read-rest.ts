import { agrees, copySorts } from '../../../../dump/export/second-reading.ts';
import type { DumpLimits, Snapshot } from '../../../../dump/snapshot/index.ts';
import { latestRunOptions } from '../../../run/commands.ts';
import { dumpAgain } from '../../../run/dump-again.ts';
import { useRun } from '../../../run/store.ts';
import type { DumpOutput } from '../../../sandbox/messages.ts';
import type { ExportTask } from './attempt.ts';

export interface Readings {
  readonly shown: Snapshot;
  /** The same dump with higher limits, sorted as the one on screen is. */
  readonly fuller: Snapshot;
}

export interface SecondRun {
  /** Has no entry for a dump that the snippet did not make again. */
  readonly readings: ReadonlyMap<DumpOutput, Readings>;
  /** Set if the snippet gave other values than those on screen. */
  readonly warning?: string;
}

/** Makes dumps that met a limit again, with higher limits. */
export async function readRest(
  wanted: ReadonlyMap<DumpOutput, DumpLimits>,
  task: ExportTask,
): Promise<SecondRun> {
  const options = latestRunOptions();
  if (!options) throw new Error('Run the snippet again first.');
  // Read now, because the user may start another run meanwhile.
  const { values } = useRun.getState();
  const onScreen = [...wanted.keys()].map(dump => ({
    dump,
    shown: values.get(dump.value.id).read(dump.value.snapshot),
  }));

  task.showStatus('Running the snippet again to read all of it…');
  const snapshots = await dumpAgain(options, wanted, task.signal);
  const readings = new Map<DumpOutput, Readings>();
  let isSame = true;
  for (const { dump, shown } of onScreen) {
    const fuller = snapshots.get(dump);
    if (!fuller) continue;
    readings.set(dump, { shown, fuller });
    copySorts(shown.root, fuller.root);
    isSame &&= agrees(shown.root, fuller.root);
  }
  if (isSame) return { readings };
  return {
    readings,
    warning:
      'The snippet gave other values when it ran again, so they differ from those on screen.',
  };
}
