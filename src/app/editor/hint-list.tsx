import { Lightbulb } from 'lucide-react';
import type { ReactNode } from 'react';
import { Message } from './message.tsx';
import { revealPosition, type ListedHint } from './store.ts';
import { FixButton } from './fix-button.tsx';
import './hints.css';

export function HintList({ hints }: { hints: readonly ListedHint[] }): ReactNode {
  return (
    <ul className="hint-list" aria-label="Hints">
      {hints.map(({ line, column, message, hasFixes }, index) => (
        <li key={index}>
          <button type="button" onClick={() => revealPosition({ line, column })}>
            <Lightbulb size={14} role="img" aria-label="hint" />
            <span className="problem-message">
              <Message text={message} />
            </span>
            <span className="problem-place">Line {line}</span>
          </button>
          {hasFixes && <FixButton line={line} column={column} />}
        </li>
      ))}
    </ul>
  );
}
