// A database write takes a moment, and a reload or a crash may come first. localStorage is written
// at once, so each edit waits there until the database has it.
import { localKeys, readLocal, writeLocal } from '../../state/local.ts';
import type { Edit, Snippet } from './snippet.ts';

const prefix = 'journal/v1/';

const keyOf = ({ writer, id }: Snippet): string => `${prefix}${writer}/${id}`;

function read(key: string): Edit | undefined {
  try {
    const edit = JSON.parse(readLocal(key) ?? '') as Edit;
    return typeof edit.snippet.code === 'string' ? edit : undefined;
  } catch {
    return undefined;
  }
}

/** Returns whether the edit would now outlive the tab. */
export function record(edit: Edit): boolean {
  return writeLocal(keyOf(edit.snippet), JSON.stringify(edit));
}

/** Forgets an edit, unless a later one has taken its place. */
export function forget(snippet: Snippet): void {
  const waiting = read(keyOf(snippet));
  if (waiting && waiting.snippet.updatedAt <= snippet.updatedAt) writeLocal(keyOf(snippet), null);
}

/** The edits of all tabs that the database does not have yet, oldest first. */
export function waitingEdits(): Edit[] {
  return localKeys(prefix)
    .flatMap(key => read(key) ?? [])
    .sort((a, b) => a.snippet.updatedAt - b.snippet.updatedAt);
}

export function forgetAll(id: string): void {
  for (const { snippet } of waitingEdits()) if (snippet.id === id) forget(snippet);
}
