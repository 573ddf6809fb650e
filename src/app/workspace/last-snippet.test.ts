import { beforeEach, expect, test, vi } from 'vitest';
import { lastUsedSnippet, rememberOpened } from './last-snippet.ts';
import type { Snippet } from './snippets/snippet.ts';

const items = new Map<string, string>();
vi.stubGlobal('localStorage', {
  getItem: (key: string) => items.get(key) ?? null,
  setItem: (key: string, value: string) => items.set(key, value),
});
beforeEach(() => items.clear());

const snippets = [
  { id: 'old', updatedAt: 100 },
  { id: 'typed', updatedAt: 300 },
] as Snippet[];

test.each([
  ['opened after the last change', 400, 'old'],
  ['changed after the last opening that reached the disk', 200, 'typed'],
])('start-up shows the snippet that was %s', (_, openedAt, expected) => {
  vi.setSystemTime(openedAt);
  rememberOpened('old');
  expect(lastUsedSnippet(snippets)?.id).toBe(expected);
});

test('with localStorage lost, it shows the snippet that was changed last', () => {
  expect(lastUsedSnippet(snippets)?.id).toBe('typed');
  expect(lastUsedSnippet([])).toBeUndefined();
});

test('an id that was stored without a time is trusted', () => {
  items.set('linq-lab:last-snippet', 'old');
  expect(lastUsedSnippet(snippets)?.id).toBe('old');
});
