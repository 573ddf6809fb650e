import { Check, CircleX, Construction, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { FixButton } from './fix-button.tsx';
import { HintList } from './hint-list.tsx';
import { Message } from './message.tsx';
import { revealPosition, useEditorStore, type ListedProblem } from './store.ts';

const maxListed = 100;
const icons = { error: CircleX, warning: TriangleAlert, unsupported: Construction };

/** The snippet's problems and hints as text. `busyText` stands in until they are known. */
export function ProblemList({ busyText }: { busyText: string }): ReactNode {
  const problems = useEditorStore(state => state.problems);
  const hints = useEditorStore(state => state.hints);
  const hasHints = problems !== undefined && hints.length > 0;
  return (
    <section className="problems" aria-label="Problems">
      <div className="problems-lists">
        {problems && problems.length > 0 && (
          <ul>
            {problems.slice(0, maxListed).map((problem, index) => (
              <ProblemItem key={index} problem={problem} />
            ))}
          </ul>
        )}
        {hasHints && <HintList hints={hints.slice(0, maxListed)} />}
      </div>
      <div className="problems-summary">
        <span>
          {problems?.length === 0 && <Check size={14} className="problems-none" aria-hidden />}
          {problems ? describeCount(problems.length, 'problem') : busyText}
          {hasHints && ` · ${describeCount(hints.length, 'hint')}`}
        </span>
        <span className="problems-way-out">
          <kbd>Esc</kbd> then <kbd>Tab</kbd> leaves the editor
        </span>
      </div>
    </section>
  );
}

function describeCount(count: number, noun: string): string {
  if (count === 0) return `No ${noun}s`;
  if (count === 1) return `1 ${noun}`;
  return count > maxListed ? `The first ${maxListed} of ${count} ${noun}s` : `${count} ${noun}s`;
}

function ProblemItem({ problem }: { problem: ListedProblem }): ReactNode {
  const { line, column, severity, message, hasFixes } = problem;
  const Icon = icons[severity];
  return (
    <li>
      <button type="button" onClick={() => revealPosition({ line, column })}>
        <Icon size={14} className={`problem-${severity}`} role="img" aria-label={severity} />
        <span className="problem-message">
          <Message text={message} />
        </span>
        <span className="problem-place">
          Line {line}, column {column}
        </span>
      </button>
      {hasFixes && <FixButton line={line} column={column} />}
    </li>
  );
}
