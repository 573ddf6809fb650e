import { CirclePlay, Inbox, ShieldAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, Label, ProgressBar } from 'react-aria-components';
import type { CompileError } from '../../program/program.ts';
import { Message } from '../../editor/message.tsx';
import { run } from '../../run/commands.ts';
import { type RunState, showsProgress, useRun } from '../../run/store.ts';
import { EmptyState } from '../../ui/controls.tsx';
import { RunLineLink } from '../run-line-link.tsx';
import { languageOf } from '../../languages/registry.ts';
import { useWorkspace } from '../../workspace/store.ts';
import { errorTitles } from './error-title.ts';
import { InputPrompt } from './input-prompt.tsx';
import { commandKey } from '../../ui/command-key.ts';
import { useCompilerDownload } from '../../languages/worker-compiler.ts';

const floodNote = 'The program wrote so fast that its last lines may not have arrived.';

function endsInFlood({ outputs }: RunState): boolean {
  const last = outputs.at(-1);
  return last?.kind === 'text' && last.isFlooding === true;
}

function Waiting(): ReactNode {
  const { percent } = useCompilerDownload();
  if (percent === undefined) return <p className="run-note">Running…</p>;
  return (
    <ProgressBar className="compiler-progress" value={percent}>
      <Label>
        {percent < 100 ? `Loading the compiler: ${percent}%` : 'Starting the compiler…'}
      </Label>
      <div>
        <div style={{ width: `${percent}%` }} />
      </div>
    </ProgressBar>
  );
}

function CompileErrors({ errors }: { errors: CompileError[] }): ReactNode {
  return errors.map(({ kind, code, message, position }, index) => (
    <div key={index} className="callout compile-error" data-tone={kind ? 'warning' : 'danger'}>
      {(kind || code || position) && (
        <strong>
          {kind ? errorTitles[kind] : code ? `Error ${code}` : 'Syntax error'}
          {position && (
            <>
              {' '}
              at <RunLineLink position={position} withColumn />
            </>
          )}
        </strong>
      )}
      <p>
        <Message text={message} />
      </p>
    </div>
  ));
}

/** What stands after the outputs: how the run is going, or how it ended. */
export function RunOutcome(): ReactNode {
  const running = useRun(showsProgress);
  const outcome = useRun(state => state.outcome);
  const hasOutputs = useRun(state => state.outputs.length > 0);
  const isRerun = useRun(state => state.isRerun);
  const isFlooding = useRun(endsInFlood);
  const { examples } = languageOf(useWorkspace(state => state.document.language));
  if (running)
    return (
      <>
        {isFlooding && <p className="run-note">{floodNote}</p>}
        <Waiting />
      </>
    );

  switch (outcome?.kind) {
    case undefined:
      return (
        <EmptyState icon={CirclePlay} title="Results appear here">
          Write a query, such as <code>{examples.query}</code>, and press{' '}
          <kbd>{commandKey}+Enter</kbd>.
        </EmptyState>
      );
    case 'finished':
    case 'failed':
      if (isRerun) return <p className="run-note">The snippet ran again to show more.</p>;
      if (hasOutputs) return null;
      return (
        <EmptyState icon={Inbox} title="The snippet ran and showed nothing">
          Add <code>{examples.dump}</code> to a value, or end with an expression. A query does not
          run until something reads it.
        </EmptyState>
      );
    case 'waiting':
      return <InputPrompt waiting={outcome} />;
    case 'stopped':
      return <p className="callout">Stopped.{isFlooding && ` ${floodNote}`}</p>;
    case 'crashed':
      return (
        <p className="callout" data-tone="danger">
          The browser ended this run, most likely because it ran out of memory. Look for a loop that
          keeps adding to an array.
        </p>
      );
    case 'not-compiled':
      return <CompileErrors errors={outcome.errors} />;
    case 'not-started':
      return (
        <p className="callout" data-tone="danger">
          {outcome.message}{' '}
          <Button className="link-button" onPress={run}>
            Try again
          </Button>
        </p>
      );
    case 'held':
      return (
        <EmptyState icon={ShieldAlert} title="Not run automatically">
          The last run of this code never ended, and it may have crashed the tab. Look for a loop
          that fills the memory, then press Run.
        </EmptyState>
      );
  }
}
