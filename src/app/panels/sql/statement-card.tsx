import { Copy } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Button } from 'react-aria-components';
import type { Outcome } from '../../providers/sql/storage/connection.ts';
import { copyText } from '../../ui/clipboard.ts';
import { IconButton } from '../../ui/controls.tsx';
import { dismiss, notify } from '../../ui/notices.ts';
import { RunLineLink } from '../run-line-link.tsx';
import { formatDuration } from '../../program/clock.ts';
import { QueryPlan } from './query-plan.tsx';
import { SqlCode } from './sql-code.tsx';
import { describeRows, type Execution, type Series, totalOf } from './statements.ts';

/** How many runs of a repeated statement are shown unasked. */
const firstRuns = 3;
const noticeMs = 2500;

async function copy(sql: string): Promise<void> {
  if (await copyText(sql)) {
    notify({ key: 'copy sql', tone: 'info', text: 'The SQL is copied.' });
    setTimeout(() => dismiss('copy sql'), noticeMs);
  } else {
    const text = 'The browser would not copy the SQL. Select it, and press Ctrl/Cmd+C.';
    notify({ key: 'copy sql', tone: 'problem', text });
  }
}

function describe(sql: string, outcome: Outcome | undefined, isRunning: boolean): string {
  if (!outcome) return isRunning ? 'running…' : 'not finished';
  return [describeRows(sql, outcome), formatDuration(outcome.ms)].filter(Boolean).join(' · ');
}

function Parameters({ parameters }: Pick<Execution, 'parameters'>): ReactNode {
  return (
    <span className="sql-parameters">
      {parameters.map(([name, value]) => (
        <SqlCode key={name} sql={`${name} = ${value}`} />
      ))}
    </span>
  );
}

interface SeriesProps extends Series {
  isRunning: boolean;
}

function Runs({ text, executions, isRunning }: SeriesProps): ReactNode {
  const [showsAll, setShowsAll] = useState(false);
  return (
    <div className="sql-details">
      <ul aria-label="Its runs">
        {executions
          .slice(0, showsAll ? undefined : firstRuns)
          .map(({ id, parameters, outcome }) => (
            <li key={id}>
              <span className="sql-number">{id + 1}</span>
              <Parameters parameters={parameters} />
              <span>{describe(text.sql, outcome, isRunning)}</span>
            </li>
          ))}
      </ul>
      {executions.length > firstRuns && (
        <Button className="link-button" onPress={() => setShowsAll(!showsAll)}>
          {showsAll ? 'Show fewer runs' : `Show all ${executions.length.toLocaleString('en')} runs`}
        </Button>
      )}
    </div>
  );
}

export function StatementCard({ text, executions, isRunning }: SeriesProps): ReactNode {
  const [showsPlan, setShowsPlan] = useState(false);
  const [{ id, position, parameters, outcome }] = executions;
  const isRepeated = executions.length > 1;
  const numbers = isRepeated ? `${id + 1}–${id + executions.length}` : id + 1;
  const error = executions.find(execution => execution.outcome?.error)?.outcome?.error;
  return (
    <article
      className="sql-statement"
      aria-label={`${isRepeated ? 'Statements' : 'Statement'} ${numbers}`}
    >
      <header>
        <span className="sql-number">{numbers}</span>
        {text.database !== 'db' && <code>{text.database}</code>}
        {position && <RunLineLink position={position} />}
        <span className="sql-outcome">
          {isRepeated && `${executions.length.toLocaleString('en')} times · `}
          {describe(text.sql, isRepeated ? totalOf(executions) : outcome, isRunning)}
        </span>
        {text.plan.length > 0 && (
          <Button
            className="link-button"
            aria-expanded={showsPlan}
            onPress={() => setShowsPlan(!showsPlan)}
          >
            Query plan
          </Button>
        )}
        <IconButton label="Copy SQL" icon={Copy} onPress={() => void copy(text.sql)} />
      </header>
      <pre>
        <SqlCode sql={text.sql} />
      </pre>
      {isRepeated && <Runs text={text} executions={executions} isRunning={isRunning} />}
      {!isRepeated && parameters.length > 0 && (
        <div className="sql-details" role="group" aria-label="Parameters">
          <Parameters parameters={parameters} />
        </div>
      )}
      {error && <p className="sql-error">{error}</p>}
      {showsPlan && <QueryPlan steps={text.plan} />}
    </article>
  );
}
