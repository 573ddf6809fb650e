import { SearchX } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Button } from 'react-aria-components';
import inTypeScript from 'virtual:reference';
import inCSharp from 'virtual:reference/csharp';
import { EmptyState, SearchBox } from '../../ui/controls.tsx';
import { SideGroup } from '../../ui/side-group.tsx';
import { useWorkspace } from '../../workspace/store.ts';
import { gist } from './operator.ts';
import { byTopic, type Match, searchOperators } from './search.ts';
import { openEntry } from './store.ts';
import '../inline-code.css';
import './reference.css';

const references = [inTypeScript, inCSharp];

function OperatorList({ matches }: { matches: Match[] }): ReactNode {
  return (
    <ul className="side-list">
      {matches.map(({ operator, otherName }) => (
        <li key={operator.name}>
          <Button className="side-item operator-item" onPress={() => openEntry(operator)}>
            <span>
              <code>{operator.name}</code> {otherName && <em>like {otherName}</em>}{' '}
              <small>{gist(operator).replaceAll('`', '')}</small>
            </span>
          </Button>
        </li>
      ))}
    </ul>
  );
}

export function ReferencePanel(): ReactNode {
  const [search, setSearch] = useState('');
  // It helps with the code in the editor, so it speaks that code's language.
  const language = useWorkspace(({ document }) => document.language);
  const topics = byTopic(references.find(([first]) => first.language === language) ?? inTypeScript);
  const operators = topics.flatMap(topic => topic.operators);
  const matches = search.trim() === '' ? undefined : searchOperators(operators, search);

  return (
    <>
      <div className="side-tools">
        <SearchBox label="Search operators" value={search} onChange={setSearch} />
      </div>
      <nav className="side-scroll operator-list" aria-label="Operators">
        {matches ? (
          <OperatorList matches={matches} />
        ) : (
          topics.map(({ title, operators }, index) => (
            <SideGroup
              key={title}
              title={title}
              note={operators.length}
              defaultExpanded={index === 0}
            >
              <OperatorList matches={operators.map(operator => ({ operator }))} />
            </SideGroup>
          ))
        )}
        {matches?.length === 0 && (
          <EmptyState icon={SearchX} title="No operator matches">
            Try a name that you know from JavaScript or SQL, such as <code>filter</code> or{' '}
            <code>limit</code>. For dumps, charts, XML, SQL and parallel queries, search the
            samples.
          </EmptyState>
        )}
      </nav>
    </>
  );
}
