import { SearchX } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { chaptersIn, type SampleHeading, searchSamples } from '../../content/sample.ts';
import { contents, loadSampleCode } from '../../content/samples.ts';
import { languageOf, languages } from '../../languages/registry.ts';
import type { LanguageId } from '../../program/source.ts';
import { EmptyState, SearchBox } from '../../ui/controls.tsx';
import { useChosenLanguage } from '../../workspace/chosen-language.ts';
import { sampleHash } from '../../workspace/links.ts';
import { openSampleId, useWorkspace } from '../../workspace/store.ts';
import { ChapterGroup } from '../chapter-group.tsx';
import { HashLink } from '../hash-link.tsx';

/** What a search reads of a sample: its code, or just its title if that cannot be downloaded. */
function useSearchedText(isSearching: boolean): ((sample: SampleHeading) => string) | undefined {
  const [code, setCode] = useState<Record<LanguageId, Record<string, string> | undefined>>();
  useEffect(() => {
    if (!isSearching) return;
    const loading = languages.map(async ({ id }) => [id, await loadSampleCode(id)] as const);
    Promise.all(loading).then(
      entries => setCode(Object.fromEntries(entries)),
      () => setCode({}),
    );
  }, [isSearching]);
  return code && (({ id, language, title }) => code[language]?.[id] ?? title);
}

export function SamplesPanel(): ReactNode {
  const [search, setSearch] = useState('');
  const openId = useWorkspace(state => openSampleId(state.document));
  const chosen = useChosenLanguage();
  const isSearching = search.trim() !== '';
  const textOf = useSearchedText(isSearching);
  const chapters = chaptersIn(contents, chosen);
  const found = isSearching ? textOf && searchSamples(chapters, search, textOf) : chapters;

  return (
    <>
      <div className="side-tools">
        <SearchBox label="Search samples" value={search} onChange={setSearch} />
      </div>
      <nav className="side-scroll" aria-label="Samples" aria-busy={!found}>
        {found?.map(({ title, samples }, index) => (
          <ChapterGroup
            key={`${title} ${search}`}
            title={title}
            note={
              samples.some(({ language }) => language === chosen)
                ? samples.length
                : languageOf(samples[0].language).name
            }
            startsExpanded={index === 0 && !openId}
            isCurrent={isSearching || samples.some(({ id }) => id === openId)}
          >
            {samples.map(({ id, title, language }) => (
              <li key={id}>
                <HashLink
                  className="side-item"
                  href={sampleHash(id, language)}
                  aria-current={id === openId}
                >
                  <span>
                    {title} {language !== chosen && <small>in {languageOf(language).name}</small>}
                  </span>
                </HashLink>
              </li>
            ))}
          </ChapterGroup>
        ))}
        {found?.length === 0 && (
          <EmptyState icon={SearchX} title="No sample matches">
            Try the name of an operator, such as <code>GroupBy</code>.
          </EmptyState>
        )}
      </nav>
    </>
  );
}
