import { welcomeId } from '../content/samples.ts';
import { isEmbedded } from '../state/view.ts';
import { download, fileName } from '../ui/download.ts';
import { notify } from '../ui/notices.ts';
import { chosenLanguage } from './chosen-language.ts';
import { sampleHash } from './links.ts';
import { openHash, openSnippet } from './navigation.ts';
import { type Snippet, withoutAttempts } from './snippets/snippet.ts';
import {
  addSnippet,
  findSnippet,
  openSnippetId,
  removeSnippet,
  replaceCode,
  saveSnippet,
  untitled,
  useWorkspace,
} from './store.ts';
import { sourceOf } from '../program/source.ts';
import { languageOf } from '../languages/registry.ts';

export function createSnippet(): void {
  openSnippet(addSnippet(untitled, { code: '', language: chosenLanguage() }));
}

export function duplicateSnippet(snippet: Snippet): void {
  openSnippet(addSnippet(`${snippet.title} (copy)`, sourceOf(snippet)));
}

export function deleteSnippet(snippet: Snippet, onRestored: () => void): void {
  const wasOpen = openSnippetId(useWorkspace.getState().document) === snippet.id;
  removeSnippet(snippet.id);
  if (wasOpen) {
    const [next] = withoutAttempts(useWorkspace.getState().snippets);
    if (next) openSnippet(next);
    else openHash(sampleHash(welcomeId, chosenLanguage()));
  }

  const restore = (): void => {
    const restored = saveSnippet(snippet);
    if (wasOpen) openSnippet(restored);
    onRestored();
  };
  notify({
    key: `deleted ${snippet.id}`,
    tone: 'info',
    text: `Deleted “${snippet.title}”.`,
    action: { label: 'Undo', perform: restore },
  });
}

/** Puts an exercise's starter back. What was there moves to My snippets, except in an embed. */
export function startOver(starter: string): void {
  const { document } = useWorkspace.getState();
  if (document.code === starter) return;
  if (isEmbedded) return replaceCode(starter);
  const { id, title: keptAs } = addSnippet(`${document.title} (earlier attempt)`, document);
  replaceCode(starter);

  const open = (): void => {
    const kept = findSnippet(id);
    if (kept) openSnippet(kept);
  };
  notify({
    key: 'started over',
    tone: 'info',
    text: `Your code is kept in My snippets, as “${keptAs}”.`,
    action: { label: 'Open it', perform: open },
  });
}

export function downloadSnippet(snippet: Snippet): void {
  const { code, language } = sourceOf(snippet);
  const [extension] = languageOf(language).fileExtensions;
  download(fileName(snippet.title, extension), new Blob([code], { type: 'text/plain' }));
}
