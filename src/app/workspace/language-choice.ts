import { findListing } from '../content/samples.ts';
import { languageOf, languages } from '../languages/registry.ts';
import type { LanguageId } from '../program/source.ts';
import { dismiss, notify } from '../ui/notices.ts';
import { rememberLanguage } from './chosen-language.ts';
import { exerciseHash, sampleHash } from './links.ts';
import { openHash } from './navigation.ts';
import { changeDocument, openExerciseId, openSampleId, useWorkspace } from './store.ts';

const noticeKey = 'language';

/**
 * An exercise or an unedited sample gives way to its twin. Any other code stays as it is, in the
 * new language.
 */
export function chooseLanguage(language: LanguageId): void {
  rememberLanguage(language);
  const { document } = useWorkspace.getState();
  const exerciseId = openExerciseId(document);
  if (exerciseId) return openHash(exerciseHash(exerciseId, language));
  const sample = findListing(openSampleId(document) ?? '');
  if (!sample) return changeDocument({ language });
  if (sample.titles[language]) return openHash(sampleHash(sample.id, language));

  const text = `“${document.title}” has no ${languageOf(language).name} version.`;
  notify({ key: noticeKey, tone: 'info', text });
  dismissWhenOutdated();
}

/** A notice about the language is about one snippet as it is now. */
function dismissWhenOutdated(): void {
  const { editorId, language } = useWorkspace.getState().document;
  const unsubscribe = useWorkspace.subscribe(({ document }) => {
    if (document.editorId === editorId && document.language === language) return;
    unsubscribe();
    dismiss(noticeKey);
  });
}

/** Call after a paste. Code of another language switches a snippet that was empty, or offers to. */
export function followPastedLanguage(
  pasted: string,
  wasEmpty: boolean,
  onSwitched: () => void,
): void {
  const { document } = useWorkspace.getState();
  const language = languages.find(({ recognises }) => recognises?.(pasted));
  if (!language || language.id === document.language || openExerciseId(document)) return;

  if (wasEmpty) {
    changeDocument({ language: language.id });
    notify({ key: noticeKey, tone: 'info', text: `This snippet is now in ${language.name}.` });
    onSwitched();
  } else {
    const perform = (): void => {
      chooseLanguage(language.id);
      onSwitched();
    };
    const action = { label: `Switch to ${language.name}`, perform };
    notify({ key: noticeKey, tone: 'info', text: `That looks like ${language.name}.`, action });
  }
  dismissWhenOutdated();
}
