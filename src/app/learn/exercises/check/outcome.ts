import { hasKind, type SourcePosition, type ValueNode } from '../../../../dump/snapshot/nodes.ts';
import { previewText } from '../../../../dump/table/preview.ts';
import type { Captured, Output, Replay } from '../../../sandbox/messages.ts';
import { asRecord, toValue, type Value } from './value.ts';

/** A run that came to its end. */
export interface FinishedRun {
  outputs: Output[];
  failed: boolean;
  /** Present if it paused for a line of input. */
  replay?: Replay;
  rootOf(captured: Captured): ValueNode;
}

export type Interruption = { kind: 'timed-out' } | { kind: 'crashed' };

export type RunFailure =
  | Interruption
  | { kind: 'threw'; text: string; frames: readonly SourcePosition[] }
  | { kind: 'unsupported'; text: string }
  | { kind: 'waiting' }
  | { kind: 'flooded' }
  | { kind: 'printed' }
  | { kind: 'silent' };

export type Outcome = RunFailure | { kind: 'value'; value: Value; dumps: number };

/** An error is an output of its own, unless a query threw it while being dumped. */
function findError({ outputs, rootOf }: FinishedRun): ValueNode {
  const thrown = outputs.find(output => output.kind === 'error');
  if (thrown) return rootOf(thrown.value);
  const dump = outputs.findLast(output => output.kind === 'dump');
  const root = dump && rootOf(dump.value);
  return hasKind(root, 'collection') && root.end?.kind === 'failed' ? root.end.error : null;
}

const isOurFault = (output: Output): boolean =>
  output.kind === 'error' && ['unsupported', 'internal'].includes(output.origin);

/** The result of a run is its last dump; given a title, its last dump of that title. */
export function outcomeOf(run: FinishedRun, title?: string): Outcome {
  if (run.failed) {
    const error = findError(run);
    if (hasKind(error, 'error') && run.outputs.some(isOurFault)) {
      return { kind: 'unsupported', text: error.message };
    }
    return hasKind(error, 'error')
      ? { kind: 'threw', text: `${error.name}: ${error.message}`, frames: error.frames }
      : { kind: 'threw', text: previewText(error), frames: [] };
  }
  if (run.replay) return { kind: 'waiting' };
  if (run.outputs.some(output => output.kind === 'notice')) return { kind: 'flooded' };

  const dumps = run.outputs
    .filter(output => output.kind === 'dump')
    .filter(dump => title === undefined || dump.title === title);
  const last = dumps.at(-1);
  if (!last)
    return { kind: run.outputs.some(({ kind }) => kind === 'text') ? 'printed' : 'silent' };
  const value = toValue(run.rootOf(last.value));
  return {
    kind: 'value',
    value: title === undefined ? value : asRecord(value),
    dumps: dumps.length,
  };
}
