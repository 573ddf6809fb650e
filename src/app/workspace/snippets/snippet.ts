import { isSameSource, type LanguageId, sourceOf, withLanguage } from '../../program/source.ts';

/** Who last changed a snippet and when, which is enough to notice that two tabs did. */
export interface Revision {
  /** The id of the tab. */
  writer: string;
  updatedAt: number;
}

/** A saved snippet. This is a stored format: see docs/contributing/formats.md before changing it. */
export interface Snippet extends Revision {
  id: string;
  title: string;
  code: string;
  /** Without one it is TypeScript. */
  language?: LanguageId;
  input?: string;
  createdAt: number;
  /** Set only by the Allow network switch, and never copied to another snippet. */
  allowNetwork?: boolean;
  /** Marks an attempt at that exercise, which My snippets does not list. Never copied. */
  exerciseId?: string;
}

/** Every tab uses the same id, so two tabs' attempts are found to conflict, and both are kept. */
export const attemptId = (exerciseId: string, language: LanguageId): string =>
  `exercise:${withLanguage(exerciseId, language)}`;

export const withoutAttempts = (snippets: Snippet[]): Snippet[] =>
  snippets.filter(snippet => snippet.exerciseId === undefined);

/** A change on its way to the database. */
export interface Edit {
  snippet: Snippet;
  /** The last revision by another tab that the writer had seen. */
  base?: Revision;
}

export function randomId(): string {
  // `randomUUID` is missing where the app is served over plain HTTP.
  const words = crypto.getRandomValues(new Uint32Array(3));
  return Array.from(words, word => word.toString(36)).join('');
}

export function uniqueTitle(wanted: string, taken: string[]): string {
  let title = wanted;
  for (let number = 2; taken.includes(title); number++) title = `${wanted} ${number}`;
  return title;
}

/** What to do with an edit, given what is stored under its id. */
export function resolveEdit(
  { snippet, base }: Edit,
  stored?: Snippet,
): 'write' | 'skip' | 'conflict' {
  if (!stored) return 'write';
  if (stored.writer === snippet.writer) {
    return stored.updatedAt < snippet.updatedAt ? 'write' : 'skip';
  }
  const seen = stored.writer === base?.writer && stored.updatedAt === base.updatedAt;
  const same = isSameSource(sourceOf(stored), sourceOf(snippet)) && stored.title === snippet.title;
  return seen || same ? 'write' : 'conflict';
}

/** A new snippet for an edit that conflicts. The edits right after it get the same id, so one copy is made. */
export function conflictCopy({ snippet, base }: Edit): Snippet {
  const { id, writer, title, createdAt, updatedAt } = snippet;
  return {
    id: `${id}~${writer}~${base?.updatedAt ?? 0}`,
    title: `${title} (from another tab)`,
    ...sourceOf(snippet),
    createdAt,
    writer,
    updatedAt,
  };
}
