import type { ReactNode } from 'react';
import { Button } from 'react-aria-components';
import { findListing, welcomeId } from '../../content/samples.ts';
import { languageOf, languages } from '../../languages/registry.ts';
import type { LanguageId } from '../../program/source.ts';
import { isEmbedded } from '../../state/view.ts';
import { useChosenLanguage } from '../../workspace/chosen-language.ts';
import { chooseLanguage } from '../../workspace/language-choice.ts';
import { openSampleId, useWorkspace } from '../../workspace/store.ts';
import './sample-card.css';

function Welcome({ language }: { language: LanguageId }): ReactNode {
  return (
    <section className="sample-card welcome" aria-label="Welcome">
      <p>
        <strong>Learn LINQ by running it.</strong> Write a query, see its result as a table, and
        share it as a link. It all runs in your browser.
      </p>
      <div role="group" aria-label="Learn in">
        {languages.map(({ id, name }) => (
          <Button
            key={id}
            className="button"
            aria-pressed={id === language}
            onPress={() => id !== language && chooseLanguage(id)}
          >
            {name}
          </Button>
        ))}
      </div>
    </section>
  );
}

/** Stands above a sample: it greets on the first, and says when one lacks the chosen language. */
export function SampleCard(): ReactNode {
  const id = useWorkspace(state => openSampleId(state.document));
  const language = useWorkspace(state => state.document.language);
  const chosen = useChosenLanguage();
  if (!id || isEmbedded) return null;
  if (id === welcomeId) return <Welcome language={language} />;
  if (findListing(id)?.titles[chosen]) return null;
  return (
    <p className="sample-card" role="note">
      This sample is in {languageOf(language).name} only.
    </p>
  );
}
