import { Play, X } from 'lucide-react';
import { type ReactNode, useEffect, useRef } from 'react';
import { Button } from 'react-aria-components';
import { CodeView } from '../../editor/code-view.tsx';
import { Message } from '../../editor/message.tsx';
import { useView } from '../../state/view.ts';
import { IconButton } from '../../ui/controls.tsx';
import { toHash } from '../../workspace/links.ts';
import { openHash } from '../../workspace/navigation.ts';
import { csharpName, type Execution, fullName, listSignatures, type Operator } from './operator.ts';
import { closeEntry } from './store.ts';
import { clauses, otherNames } from './topics.ts';

const executions: Record<Execution, string> = {
  lazy: 'Lazy. It reads nothing until the query runs, and then passes elements on as they come.',
  buffering:
    'Buffering. It reads nothing until the query runs, but then all of its source before it gives an element.',
  immediate: 'Immediate. It does its work when you call it, and gives a value instead of a query.',
};

const asCode = (...names: string[]): string => names.map(name => `\`${name}\``).join(' ');

function Facts({ operator }: { operator: Operator }): ReactNode {
  const { id, execution, throws, async } = operator;
  const facts = {
    Runs: execution && executions[execution],
    Throws: throws,
    'In C#': csharpName(operator),
    'Query syntax': clauses[id] && asCode(clauses[id]),
    Async: async && asCode(async.name),
    'Known elsewhere as': otherNames[id] && asCode(...otherNames[id]),
  };
  return (
    <dl className="operator-facts">
      {Object.entries(facts).map(
        ([label, text]) =>
          text && (
            <div key={label}>
              <dt>{label}</dt>
              <dd>
                <Message text={text} />
              </dd>
            </div>
          ),
      )}
    </dl>
  );
}

/** It is not modal, so that one can write code while reading it. */
function EntryFrame({ title, children }: { title: string; children: ReactNode }): ReactNode {
  const element = useRef<HTMLElement>(null);
  const opener = useRef<Element>(null);
  useEffect(() => {
    opener.current ??= document.activeElement;
    element.current?.focus();
  }, []);

  function close(): void {
    const target = opener.current;
    closeEntry();
    useView.setState({ pane: 'library' });
    // On a screen that shows one pane, the list cannot take the focus until it is back.
    requestAnimationFrame(() => target instanceof HTMLElement && target.focus());
  }

  return (
    <section
      ref={element}
      className="operator-entry"
      role="dialog"
      aria-label={title}
      tabIndex={-1}
      onKeyDown={({ key }) => key === 'Escape' && close()}
    >
      <div className="operator-title">
        <h2>{title}</h2>
        <IconButton label="Close" icon={X} onPress={close} />
      </div>
      {children}
    </section>
  );
}

export function OperatorDialog({ operator }: { operator: Operator }): ReactNode {
  const { name, language, overloads, example } = operator;
  const asyncExample = operator.async?.example;

  // It opens as a link would, so the open snippet stays as it is, and Back returns to it.
  const run = (subject: string, code: string): void => {
    closeEntry();
    openHash(toHash({ title: `Example of ${subject}`, code, language }));
  };

  return (
    <EntryFrame title={fullName(operator)}>
      <div className="operator">
        <p>
          <Message text={overloads[0].description} />
        </p>
        <Facts operator={operator} />

        <h3>Example</h3>
        <CodeView language={language} code={example} label="Example" />
        <div className="operator-actions">
          <Button className="button primary" onPress={() => run(name, example)}>
            <Play /> Run the example
          </Button>
          {asyncExample && (
            <Button
              className="button"
              onPress={() => run(`${operator.async?.name} (async)`, asyncExample)}
            >
              Run the async example
            </Button>
          )}
        </div>

        <h3>{overloads.length > 1 ? 'Signatures' : 'Signature'}</h3>
        <CodeView language={language} code={listSignatures(operator)} label="Signatures" />
      </div>
    </EntryFrame>
  );
}
