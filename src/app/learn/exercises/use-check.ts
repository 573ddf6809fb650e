import { useEffect, useRef, useState } from 'react';
import { run } from '../../run/commands.ts';
import { useWorkspace } from '../../workspace/store.ts';
import { checkAnswer, type Verdict } from './check/check.ts';
import { sandboxRunner } from './check/sandbox-runner.ts';
import type { Exercise } from '../../content/exercise.ts';
import { markSolved } from './progress.ts';

export type CheckState =
  | { kind: 'idle' }
  | { kind: 'checking' }
  | { kind: 'unable'; message: string }
  | { kind: 'done'; verdict: Verdict; code: string };

interface Checker {
  state: CheckState;
  check(): Promise<void>;
  /** Ends a check that is under way, and forgets the last verdict. */
  reset(): void;
}

const cameToAnEnd = (verdict: Verdict): boolean =>
  verdict.kind !== 'failed' || !['timed-out', 'crashed', 'flooded'].includes(verdict.fault.kind);

/** Checks the code in the editor. A check ends with the component that began it. */
export function useCheck(exercise: Exercise): Checker {
  const [state, setState] = useState<CheckState>({ kind: 'idle' });
  const controller = useRef<AbortController>(undefined);
  useEffect(() => () => controller.current?.abort(), []);

  function reset(): void {
    controller.current?.abort();
    setState({ kind: 'idle' });
  }

  async function check(): Promise<void> {
    controller.current?.abort();
    const { signal } = (controller.current = new AbortController());
    const { code } = useWorkspace.getState().document;
    setState({ kind: 'checking' });
    try {
      const verdict = await checkAnswer(exercise, code, sandboxRunner(signal));
      if (signal.aborted) return;
      if (verdict.kind === 'passed') markSolved(exercise);
      setState({ kind: 'done', verdict, code });
      // Results would otherwise show older code's output beside the verdict.
      if (cameToAnEnd(verdict) && code === useWorkspace.getState().document.code) run();
    } catch (error) {
      if (!signal.aborted) setState({ kind: 'unable', message: (error as Error).message });
    }
  }

  return { state, check, reset };
}
