import { create } from 'zustand';
import { dismiss, notify } from '../ui/notices.ts';
import { type Draft, SnippetRepository } from './snippets/repository.ts';
import {
  attemptId,
  randomId,
  type Snippet,
  uniqueTitle,
  withoutAttempts,
} from './snippets/snippet.ts';
import { requestPersistentStorage } from '../state/persistent-storage.ts';
import { isEmbedded } from '../state/view.ts';
import { describeStorageProblem } from '../state/storage-problem.ts';
import { type Source, sourceOf } from '../program/source.ts';

export type Origin = { kind: 'sample' | 'snippet' | 'exercise'; id: string } | { kind: 'link' };

/** What the editor shows. Unless it is a saved snippet, the first change makes it one. */
export interface OpenDocument extends Source {
  /** Names the editor's undo history and cursor for this document. */
  editorId: string;
  origin: Origin;
  title: string;
  allowNetwork?: boolean;
}

export interface WorkspaceState {
  /** Newest first, with the attempts at exercises among them. */
  snippets: Snippet[];
  document: OpenDocument;
  /** Rises when the open document's code is changed from outside the editor. */
  textVersion: number;
  saveFailed: boolean;
}

export const untitled = 'Untitled';

export const useWorkspace = create<WorkspaceState>(() => ({
  snippets: [],
  document: { editorId: '', origin: { kind: 'link' }, title: untitled, ...sourceOf({ code: '' }) },
  textVersion: 0,
  saveFailed: false,
}));
const { getState, setState } = useWorkspace;

/** Each snippet's `editorId`, so that it gets its undo history back when it is opened again. */
const editorIds = new Map<string, string>();

export const findSnippet = (id: string): Snippet | undefined =>
  getState().snippets.find(snippet => snippet.id === id);

/** A sample is open only until its first change. */
export const openSampleId = ({ origin }: OpenDocument): string | undefined =>
  origin.kind === 'sample' ? origin.id : undefined;

export const openExerciseId = ({ origin }: OpenDocument): string | undefined =>
  origin.kind === 'exercise' ? origin.id : undefined;

/** For an exercise, the id of its attempt in that language, which is saved only once it is changed. */
export function openSnippetId({ origin, language }: OpenDocument): string | undefined {
  if (origin.kind === 'exercise') return attemptId(origin.id, language);
  return origin.kind === 'snippet' ? origin.id : undefined;
}

const isOpen = (id: string): boolean => openSnippetId(getState().document) === id;

const raiseTextVersion = (): void => setState({ textVersion: getState().textVersion + 1 });

const newestFirst = (snippets: Snippet[]): Snippet[] =>
  snippets.toSorted((a, b) => b.createdAt - a.createdAt);

function replaceInList(id: string, snippet: Snippet | undefined): void {
  const others = getState().snippets.filter(other => other.id !== id);
  setState({ snippets: newestFirst(snippet ? [snippet, ...others] : others) });
}

/** Shows a saved snippet. Given an `editorId`, the editor already has its text. */
export function showSnippet(snippet: Omit<Draft, 'createdAt'>, editorId?: string): void {
  const { id, title, exerciseId } = snippet;
  editorId ??= editorIds.get(id) ?? randomId();
  editorIds.set(id, editorId);
  const origin: Origin = exerciseId
    ? { kind: 'exercise', id: exerciseId }
    : { kind: 'snippet', id };
  const allowNetwork = exerciseId ? undefined : snippet.allowNetwork;
  setState({ document: { editorId, origin, title, allowNetwork, ...sourceOf(snippet) } });
}

/** Shows the attempt at an exercise, or else its starter. */
export function showExercise(exerciseId: string, title: string, starter: Source): void {
  const id = attemptId(exerciseId, starter.language);
  showSnippet({ id, exerciseId, title, ...sourceOf(findSnippet(id) ?? starter) });
}

export function showUnsaved(document: Omit<OpenDocument, 'editorId'>): void {
  setState({ document: { ...document, editorId: randomId() } });
}

function offerToSaveAgain(id: string): void {
  notify({
    key: 'deleted elsewhere',
    tone: 'problem',
    text: `“${getState().document.title}” was deleted outside this tab. Only the editor has it now.`,
    action: { label: 'Keep it', perform: () => changeDocument({}) },
    stays: true,
  });
  const unsubscribe = useWorkspace.subscribe(() => {
    if (isOpen(id) && !findSnippet(id)) return;
    unsubscribe();
    dismiss('deleted elsewhere');
  });
}

const repository = new SnippetRepository({
  onChangedElsewhere(id, snippet) {
    replaceInList(id, snippet);
    if (!isOpen(id)) return;
    if (!snippet) return offerToSaveAgain(id);
    showSnippet(snippet);
    raiseTextVersion();
  },
  onConflict(id, copy) {
    editorIds.delete(id);
    replaceInList(copy.id, copy);
    if (isOpen(id)) showSnippet(copy, getState().document.editorId);
    notify({
      key: 'conflict',
      tone: 'info',
      text: `Another tab changed this snippet too. Both versions are kept: this one is now “${copy.title}”.`,
    });
  },
  onWritten(error) {
    const saveFailed = error !== undefined;
    if (saveFailed === getState().saveFailed) return;
    setState({ saveFailed });
    if (!saveFailed) return dismiss('storage');
    notify({
      key: 'storage',
      tone: 'problem',
      text: `${describeStorageProblem(error)} You can keep working, but changes may not be saved: download or share what you want to keep.`,
      stays: true,
    });
  },
});

export const hasUnsavedWork = (): boolean => repository.atRisk;

export async function loadSnippets(): Promise<void> {
  setState({ snippets: newestFirst(await repository.load()) });
}

export function saveSnippet(draft: Draft): Snippet {
  const snippet = repository.save(draft);
  requestPersistentStorage();
  replaceInList(snippet.id, snippet);
  if (isOpen(snippet.id)) showSnippet(snippet);
  return snippet;
}

export function addSnippet(wantedTitle: string, source: Source, allowNetwork?: boolean): Snippet {
  const title = uniqueTitle(
    wantedTitle,
    withoutAttempts(getState().snippets).map(snippet => snippet.title),
  );
  return saveSnippet({
    id: randomId(),
    title,
    ...sourceOf(source),
    allowNetwork,
    createdAt: Date.now(),
  });
}

export function removeSnippet(id: string): void {
  replaceInList(id, undefined);
  void repository.delete(id);
}

/**
 * Changes the open document. A sample or a link stays as it was, and a copy takes the change. An
 * embed saves nothing.
 */
export function changeDocument(
  change: Partial<Source & Pick<Snippet, 'title' | 'allowNetwork'>>,
): void {
  const { document } = getState();
  if (isEmbedded) {
    const origin: Origin = openSampleId(document) ? { kind: 'link' } : document.origin;
    return setState({ document: { ...document, origin, ...change } });
  }

  const saved = findSnippet(openSnippetId(document) ?? '');
  const exerciseId = openExerciseId(document);
  if (exerciseId) {
    const source = sourceOf({ ...document, ...change });
    const attempt = {
      id: attemptId(exerciseId, source.language),
      createdAt: saved?.createdAt ?? Date.now(),
    };
    return void saveSnippet({ ...attempt, exerciseId, title: document.title, ...source });
  }
  if (saved) return void saveSnippet({ ...saved, ...change });

  const title = document.origin.kind === 'sample' ? `${document.title} (copy)` : document.title;
  const copy = { title, ...sourceOf(document), ...change };
  showSnippet(addSnippet(copy.title, copy, copy.allowNetwork), document.editorId);
}

/** Changes the open snippet's code from outside the editor, which then has to take the new text. */
export function replaceCode(code: string): void {
  changeDocument({ code });
  raiseTextVersion();
}
