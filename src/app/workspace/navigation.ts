// Keeps the address bar and the open document in step. A saved snippet has no address, since no
// one else could open it; the history entry remembers it instead. An exercise keeps its address.
import type { Exercise } from '../content/exercise.ts';
import type { Sample } from '../content/sample.ts';
import { findListing, loadSample, welcomeSample } from '../content/samples.ts';
import { findLanguage } from '../languages/registry.ts';
import { isEmbedded } from '../state/view.ts';
import { dismiss, notify } from '../ui/notices.ts';
import { chosenLanguage, rememberLanguage } from './chosen-language.ts';
import { lastUsedSnippet, rememberOpened } from './last-snippet.ts';
import { exerciseHash, readHash, type Route } from './links.ts';
import type { Snippet } from './snippets/snippet.ts';
import {
  findSnippet,
  openExerciseId,
  openSnippetId,
  showExercise,
  showSnippet,
  showUnsaved,
  untitled,
  useWorkspace,
} from './store.ts';
import { defaultLanguageId, type LanguageId, sourceOf } from '../program/source.ts';

interface HistoryState {
  snippetId?: string;
}

const maxTitleLength = 200;

/** A route, with whatever had to be downloaded to open it. */
type Destination =
  | Exclude<Route, { kind: 'sample' | 'exercise' }>
  | ({ kind: 'sample' } & Sample)
  | ({ kind: 'exercise' } & Exercise);

let onOpened = (): void => {};
let navigations = 0;

const addressWithoutHash = (): string => location.pathname + location.search;
const snippetIdInHistory = (): string | undefined =>
  (history.state as HistoryState | null)?.snippetId;

function showSample(sample: Sample): void {
  const { id, title } = sample;
  showUnsaved({ origin: { kind: 'sample', id }, title, ...sourceOf(sample) });
}

const noSuch = (kind: string, id: string): string =>
  `There is no ${kind} “${id.slice(0, maxTitleLength)}”. The link may be cut short, or meant for a newer version of LINQ Lab.`;

async function findSample(id: string, language: LanguageId): Promise<Destination | undefined> {
  const listing = findListing(id);
  if (!listing) return undefined;
  // A link that prefers a language to the default chooses it, so the next sample is in it too.
  if (language !== defaultLanguageId && listing.titles[defaultLanguageId]) {
    rememberLanguage(language);
  }
  return { kind: 'sample', ...(await loadSample(listing, language)) };
}

async function findExercise(id: string, language: LanguageId): Promise<Destination | undefined> {
  const exercise = (await import('../content/exercises.ts')).findExercise(id, language);
  if (exercise && language !== defaultLanguageId) rememberLanguage(language);
  return exercise && { kind: 'exercise', ...exercise };
}

async function findDestination(hash: string): Promise<Destination> {
  const route = await readHash(hash);
  if (route.kind !== 'sample' && route.kind !== 'exercise') return route;
  const { kind, id } = route;
  const language = findLanguage(route.language ?? '')?.id ?? defaultLanguageId;
  try {
    const found = await (kind === 'sample' ? findSample : findExercise)(id, language);
    return found ?? { kind: 'broken', message: noSuch(kind, id) };
  } catch {
    const message = `The ${kind}s could not be downloaded. Check your connection, and reload the page.`;
    return { kind: 'broken', message };
  }
}

/** Opens what a link names, or returns why it cannot. */
function showRoute(route: Exclude<Destination, { kind: 'none' }>): string | undefined {
  switch (route.kind) {
    case 'broken':
      return route.message;
    case 'sample':
      showSample(route);
      return undefined;
    case 'exercise':
      showExercise(route.id, route.title, { code: route.starter, language: route.language });
      return undefined;
    case 'code': {
      const title = route.title?.trim().slice(0, maxTitleLength) || untitled;
      showUnsaved({ origin: { kind: 'link' }, title, ...sourceOf(route) });
      return undefined;
    }
  }
}

async function followAddress(isStartUp: boolean): Promise<void> {
  const navigation = ++navigations;
  const route = await findDestination(location.hash);
  if (navigation !== navigations) return;
  dismiss('link');

  const remembered = findSnippet(snippetIdInHistory() ?? '');
  if (remembered && route.kind === 'none') {
    showSnippet(remembered);
    return onOpened();
  }

  if (route.kind !== 'none') {
    const problem = showRoute(route);
    if (!problem) return onOpened();
    notify({ key: 'link', tone: 'problem', text: problem, stays: isEmbedded });
    if (isEmbedded) {
      // Any other code would pass for what the page's author meant to show.
      showUnsaved({ origin: { kind: 'link' }, title: untitled, ...sourceOf({ code: '' }) });
      return onOpened();
    }
    if (!isStartUp) return;
  }

  const last = isStartUp ? lastUsedSnippet(useWorkspace.getState().snippets) : undefined;
  if (last) showSnippet(last);
  else showSample(welcomeSample(chosenLanguage()));
  onOpened();
}

export function openSnippet(snippet: Snippet): void {
  navigations++;
  dismiss('link');
  if (snippetIdInHistory() !== snippet.id) {
    history.pushState({ snippetId: snippet.id } satisfies HistoryState, '', addressWithoutHash());
  }
  showSnippet(snippet);
  onOpened();
}

export function openHash(hash: string): void {
  if (hash !== location.hash) history.pushState(null, '', hash);
  void followAddress(false);
}

/** Opens what the address names, now and whenever it changes. */
export async function startNavigation(opened: () => void): Promise<void> {
  onOpened = opened;
  addEventListener('popstate', () => void followAddress(false));

  useWorkspace.subscribe(({ document }, before) => {
    const snippetId = openSnippetId(document);
    if (!snippetId) return;
    // An exercise is remembered only once its first change has saved it.
    const wasOpen = snippetId === openSnippetId(before.document);
    const wasSaved = before.snippets.some(({ id }) => id === snippetId);
    if (findSnippet(snippetId) && !(wasOpen && wasSaved)) rememberOpened(snippetId);

    const exerciseId = openExerciseId(document);
    if (exerciseId) {
      const hash = exerciseHash(exerciseId, document.language);
      // A new address takes a moment to open, and a key typed meanwhile must not put the old one back.
      const isTyping = document.editorId === before.document.editorId;
      if (!isTyping && location.hash !== hash) history.replaceState(null, '', hash);
      return;
    }
    // An edit has made a copy: from now on a reload must show that, not the sample or the link.
    const edited = document.editorId === before.document.editorId;
    if (snippetId !== snippetIdInHistory() || (edited && location.hash)) {
      history.replaceState({ snippetId } satisfies HistoryState, '', addressWithoutHash());
    }
  });
  await followAddress(true);
}
