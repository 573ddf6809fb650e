// Each solved exercise has a key of its own, so that no tab can overwrite another's progress.
import { create } from 'zustand';
import { localKeys, writeLocal } from '../../state/local.ts';
import { notify } from '../../ui/notices.ts';

const prefix = 'solved/v1/';

const storedIds = (): string[] => localKeys(prefix).map(key => key.slice(prefix.length));

export const useProgress = create<{ solved: ReadonlySet<string> }>(() => ({
  solved: new Set(storedIds()),
}));

function addSolved(ids: string[]): void {
  const { solved } = useProgress.getState();
  if (ids.some(id => !solved.has(id)))
    useProgress.setState({ solved: new Set([...solved, ...ids]) });
}

export function markSolved(id: string): void {
  addSolved([id]);
  if (storedIds().includes(id)) return;
  if (writeLocal(prefix + id, JSON.stringify({ solvedAt: Date.now() }))) return;
  notify({
    key: 'progress',
    tone: 'problem',
    text: 'The browser would not store your progress, so it lasts only until this tab is closed.',
  });
}

addEventListener('storage', () => addSolved(storedIds()));
