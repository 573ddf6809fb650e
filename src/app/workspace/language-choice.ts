import { findLanguage, languages } from '../languages/registry.ts';
import { defaultLanguageId, type LanguageId } from '../program/source.ts';
import { useSettings } from '../state/settings.ts';
import { isEmbedded } from '../state/view.ts';
import { dismiss, notify } from '../ui/notices.ts';
import { changeDocument, openExerciseId, useWorkspace } from './store.ts';

const noticeKey = 'language';

/** Changes the open snippet's language, and that of new snippets. The code stays as it is. */
export function chooseLanguage(language: LanguageId): void {
  if (!isEmbedded) useSettings.setState({ language });
  changeDocument({ language });
}

export function languageForNewSnippets(): LanguageId {
  return findLanguage(useSettings.getState().language)?.id ?? defaultLanguageId;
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
