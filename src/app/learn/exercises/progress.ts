// Each solved exercise has a key of its own, so that no tab can overwrite another's progress.
import { create } from 'zustand';
import type { Exercise } from '../../content/exercise.ts';
import { defaultLanguageId, type LanguageId, withLanguage } from '../../program/source.ts';
import { localKeys, writeLocal } from '../../state/local.ts';
import { notify } from '../../ui/notices.ts';

/** The languages in which each solved exercise has passed, by its id. */
export type Solved = ReadonlyMap<string, readonly LanguageId[]>;

const prefix = 'solved/v1/';

function including(solved: Solved, keys: string[]): Solved {
  const all = new Map(solved);
  for (const key of keys) {
    const [id, language = defaultLanguageId] = key.slice(prefix.length).split('/');
    all.set(id, [...new Set(all.get(id)).add(language)]);
  }
  return all;
}

export const useProgress = create<{ solved: Solved }>(() => ({
  solved: including(new Map(), localKeys(prefix)),
}));

function addSolved(keys: string[]): void {
  useProgress.setState(({ solved }) => ({ solved: including(solved, keys) }));
}

export function markSolved({ id, language }: Exercise): void {
  const key = prefix + withLanguage(id, language);
  addSolved([key]);
  if (localKeys(prefix).includes(key)) return;
  if (writeLocal(key, JSON.stringify({ solvedAt: Date.now() }))) return;
  notify({
    key: 'progress',
    tone: 'problem',
    text: 'The browser would not store your progress, so it lasts only until this tab is closed.',
  });
}

addEventListener('storage', ({ key }) => {
  if (key?.includes(prefix)) addSolved(localKeys(prefix));
});
