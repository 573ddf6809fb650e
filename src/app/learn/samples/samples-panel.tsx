import { SearchX } from 'lucide-react';
import { type MouseEvent, type ReactNode, useState } from 'react';
import { EmptyState, SearchBox } from '../../ui/controls.tsx';
import { SideGroup } from '../../ui/side-group.tsx';
import { sampleHash } from '../../workspace/links.ts';
import { openHash } from '../../workspace/navigation.ts';
import { useWorkspace } from '../../workspace/store.ts';
import { chapters } from './catalog.ts';
import { type Sample, searchSamples } from './sample.ts';

function SampleLink({ sample, isOpen }: { sample: Sample; isOpen: boolean }): ReactNode {
  const hash = sampleHash(sample.id);
  const open = (event: MouseEvent): void => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    openHash(hash);
  };
  return (
    <a className="side-item" href={hash} aria-current={isOpen} onClick={open}>
      <span>{sample.title}</span>
    </a>
  );
}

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
        {found.map(({ title, samples }) => (
          <SideGroup key={`${title} ${search}`} title={title} note={samples.length} defaultExpanded>
            <ul className="side-list">
              {samples.map(sample => (
                <li key={sample.id}>
                  <SampleLink sample={sample} isOpen={sample.id === openId} />
                </li>
              ))}
            </ul>
          </SideGroup>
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
