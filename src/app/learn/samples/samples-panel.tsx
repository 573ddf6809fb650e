import { SearchX } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { EmptyState, SearchBox } from '../../ui/controls.tsx';
import { sampleHash } from '../../workspace/links.ts';
import { useWorkspace } from '../../workspace/store.ts';
import { ChapterGroup } from '../chapter-group.tsx';
import { HashLink } from '../hash-link.tsx';
import { chapters } from '../../content/samples.ts';
import { searchSamples } from '../../content/sample.ts';

export function SamplesPanel(): ReactNode {
  const [search, setSearch] = useState('');
  const openId = useWorkspace(({ document: { origin } }) => origin.kind === 'sample' && origin.id);
  const found = searchSamples(chapters, search);

  return (
    <>
      <div className="side-tools">
        <SearchBox label="Search samples" value={search} onChange={setSearch} />
      </div>
      <nav className="side-scroll" aria-label="Samples">
        {found.map(({ title, samples }, index) => (
          <ChapterGroup
            key={`${title} ${search}`}
            title={title}
            note={samples.length}
            startsExpanded={index === 0 && !openId}
            isCurrent={search.trim() !== '' || samples.some(({ id }) => id === openId)}
          >
            {samples.map(({ id, title }) => (
              <li key={id}>
                <HashLink className="side-item" href={sampleHash(id)} aria-current={id === openId}>
                  <span>{title}</span>
                </HashLink>
              </li>
            ))}
          </ChapterGroup>
        ))}
        {found.length === 0 && (
          <EmptyState icon={SearchX} title="No sample matches">
            Try the name of an operator, such as <code>groupBy</code>.
          </EmptyState>
        )}
      </nav>
    </>
  );
}
