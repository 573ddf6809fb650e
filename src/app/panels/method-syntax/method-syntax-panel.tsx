import { ArrowRightLeft, CircleX } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { CodeView } from '../../editor/code-view.tsx';
import { Message } from '../../editor/message.tsx';
import { revealPosition } from '../../editor/store.ts';
import { EmptyState } from '../../ui/controls.tsx';
import './method-syntax-panel.css';
import type { Display, MethodSyntax } from '../../languages/language.ts';
import { useDisplay } from '../../languages/use-display.ts';
import { useWorkspace } from '../../workspace/store.ts';

/** A pause in typing, so that a half-written clause does not replace the code with an error. */
const delayMs = 300;

function useMethodSyntax(code: string, display: Display | undefined): MethodSyntax | undefined {
  const [result, setResult] = useState<MethodSyntax>();
  const [firstCode] = useState(code);
  useEffect(() => {
    let isCurrent = true;
    const update = async (): Promise<void> => {
      const next = await display?.toMethodSyntax?.(code);
      if (isCurrent) setResult(next);
    };
    const timer = setTimeout(update, code === firstCode ? 0 : delayMs);
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  }, [code, firstCode, display]);
  return result;
}

export function MethodSyntaxPanel(): ReactNode {
  const { code, language } = useWorkspace(state => state.document);
  const display = useDisplay(language);
  const result = useMethodSyntax(code, display);
  switch (result?.kind) {
    case undefined:
      return null;
    case 'noQuery':
      return (
        <EmptyState icon={ArrowRightLeft} title="No query syntax in this snippet">
          Write a query like this one, and see here the method calls that it stands for.
          <pre className="method-syntax-example">{display?.queryExample}</pre>
        </EmptyState>
      );
    case 'errors':
      return (
        <EmptyState icon={CircleX} title="A query cannot be translated yet">
          {result.errors.map(({ line, column, message }, index) => (
            <p key={index} className="method-syntax-error">
              <button
                type="button"
                className="link-button"
                onClick={() => revealPosition({ line, column })}
              >
                Line {line}
              </button>
              : <Message text={message} />
            </p>
          ))}
        </EmptyState>
      );
    case 'code':
      return (
        <div className="method-syntax">
          <CodeView language={language} code={result.code} label="The snippet in method syntax" />
          {result.notes.length > 0 && (
            <ul aria-label="What the clauses became">
              {result.notes.map(({ clause, text }) => (
                <li key={clause}>
                  <code>{clause}</code> {text}
                </li>
              ))}
            </ul>
          )}
        </div>
      );
  }
}
