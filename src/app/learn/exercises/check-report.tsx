import { CircleAlert, CircleCheck, X } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import { Button } from 'react-aria-components';
import { Message } from '../../editor/message.tsx';
import { LineLink } from '../../editor/line-link.tsx';
import { languageOf } from '../../languages/registry.ts';
import { useView } from '../../state/view.ts';
import { IconButton } from '../../ui/controls.tsx';
import { useWorkspace } from '../../workspace/store.ts';
import { closeEntry } from '../reference/store.ts';
import type { Fault, Verdict } from './check/check.ts';
import { explain } from './check/explain.ts';
import { timeLimitSeconds } from './check/sandbox-runner.ts';
import { useComparison } from './comparison-store.ts';
import type { Exercise } from '../../content/exercise.ts';
import { TrialData } from './trial-data.tsx';
import type { CheckState } from './use-check.ts';

function describeFault(fault: Fault, exercise: Exercise, code: string): ReactNode {
  const { orderMatters, probe, language } = exercise;
  const advice = `End your query with \`${languageOf(language).examples.dump}\`.`;
  switch (fault.kind) {
    case 'different': {
      if (probe) return 'Check called your function and watched it. The marked values differ.';
      const which = fault.dumps > 1 ? ` Check looks at the last of your ${fault.dumps} dumps.` : '';
      return <Message text={explain(fault.expected, fault.actual, orderMatters) + which} />;
    }
    case 'threw': {
      // The lines of a probe follow those of the answer.
      const position = fault.frames.find(({ line }) => line <= code.split('\n').length);
      return (
        <>
          Your code threw <code>{fault.text}</code>{' '}
          {position && <LineLink position={position} code={code} />}
        </>
      );
    }
    case 'silent':
      return <Message text={`Your code shows no result. ${advice}`} />;
    case 'printed':
      return <Message text={`Check compares values, and not the console’s text. ${advice}`} />;
    case 'waiting':
      return 'Your code waits for a line of input, and Check has none to give.';
    case 'unsupported':
      return <Message text={fault.text} />;
    case 'flooded':
      return 'Your code makes more output than a run can hold. Dump only the result.';
    case 'timed-out':
      return `Your code was still running after ${timeLimitSeconds} seconds, so it was stopped. Look for a loop or a sequence that never ends.`;
    case 'crashed':
      return 'Your code crashed its sandbox, most likely by using up the memory.';
  }
}

function describe(verdict: Verdict, exercise: Exercise, code: string): ReactNode {
  switch (verdict.kind) {
    case 'passed':
      return (
        <>
          <strong>Correct.</strong>{' '}
          {exercise.probe
            ? 'Your function gives the right result, and does its work at the right time.'
            : `It works on this data, and on ${verdict.trials - 1} other sets with awkward cases.`}
        </>
      );
    case 'not-compiled': {
      const { kind, message, position } = verdict.error;
      return (
        <>
          <strong>
            {kind ? 'Your code could not be checked.' : 'Your code does not compile.'}
          </strong>{' '}
          <Message text={message} />{' '}
          {position && <LineLink position={position} code={code} withColumn />}
        </>
      );
    }
    case 'not-callable':
      return (
        <>
          <strong>Check cannot call your function.</strong> Keep its name, its types and its place
          as the starter has them. <Message text={verdict.error.message} />
        </>
      );
    case 'failed': {
      const { trial, fault } = verdict;
      return (
        <>
          <strong>
            {trial.data
              ? `Right on the data that you see, but not on ${trial.description}.`
              : 'Not yet.'}
          </strong>{' '}
          {describeFault(fault, exercise, code)}{' '}
          {trial.data && <TrialData trial={trial} language={exercise.language} />}
        </>
      );
    }
  }
}

function ComparisonLink(): ReactNode {
  return (
    <span className="comparison-link">
      {' '}
      <Button className="link-button" onPress={() => useView.setState({ pane: 'results' })}>
        Show the comparison
      </Button>
    </span>
  );
}

interface CheckReportProps {
  exercise: Exercise;
  state: CheckState;
  onDismiss(): void;
}

export function CheckReport({ exercise, state, onDismiss }: CheckReportProps): ReactNode {
  const isStale = useWorkspace(
    ({ document }) => state.kind === 'done' && document.code !== state.code,
  );
  const verdict = state.kind === 'done' ? state.verdict : undefined;
  const fault = verdict?.kind === 'failed' ? verdict.fault : undefined;
  const hasPassed = verdict?.kind === 'passed';
  const { orderMatters } = exercise;

  useEffect(() => {
    if (fault?.kind !== 'different') return;
    const { expected, actual } = fault;
    closeEntry();
    useComparison.setState({ compared: { expected, actual, orderMatters } });
    return () => useComparison.setState({ compared: undefined });
  }, [fault, orderMatters]);

  return (
    <div role="status" aria-label="Verdict">
      {state.kind === 'checking' && <p className="verdict">Checking…</p>}
      {state.kind === 'unable' && (
        <p className="verdict" data-tone="wrong">
          Your answer could not be checked. {state.message}
        </p>
      )}
      {state.kind === 'done' && (
        <div className="verdict" data-tone={hasPassed ? 'right' : 'wrong'}>
          {hasPassed ? <CircleCheck /> : <CircleAlert />}
          <p>
            {describe(state.verdict, exercise, state.code)}
            {fault?.kind === 'different' && <ComparisonLink />}
            {isStale && <small> Your code has changed since this check.</small>}
          </p>
          <IconButton label="Hide this feedback" icon={X} onPress={onDismiss} />
        </div>
      )}
    </div>
  );
}
