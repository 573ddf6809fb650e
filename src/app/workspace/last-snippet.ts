import { readLocal, writeLocal } from '../state/local.ts';
import type { Snippet } from './snippets/snippet.ts';

const idKey = 'last-snippet';
const timeKey = 'last-snippet-opened-at';

export function rememberOpened(id: string): void {
  writeLocal(idKey, id);
  writeLocal(timeKey, String(Date.now()));
}

/**
 * The snippet that was last opened or changed. Browsers write localStorage to disk seconds late, so
 * after one is killed only the database knows what was being typed.
 */
export function lastUsedSnippet(snippets: Snippet[]): Snippet | undefined {
  const id = readLocal(idKey);
  // The first release stored an id without a time.
  const openedAt = id === null ? 0 : Number(readLocal(timeKey) ?? Infinity);
  const [changedSince] = snippets
    .filter(({ updatedAt }) => updatedAt > openedAt)
    .sort((a, b) => b.updatedAt - a.updatedAt);
  return changedSince ?? snippets.find(snippet => snippet.id === id);
}
