import 'fake-indexeddb/auto';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import type { DataFile } from '../data/files/data-file.ts';

const file = (id: string, name: string) =>
  ({ id, name, kind: 'csv', type: { kind: 'unknown' }, content: new Blob([id]) }) as DataFile;

/** The modules as a tab of their own loads them. */
async function openTab() {
  vi.resetModules();
  const { loadFiles, changeFiles, useFiles } = await import('./store.ts');
  const { useNotices } = await import('../ui/notices.ts');
  await loadFiles();
  return {
    save: (saved: DataFile) => changeFiles(new Map([[saved.id, saved]])),
    remove: (id: string) => changeFiles(new Map([[id, undefined]])),
    state: useFiles.getState,
    names: () => useFiles.getState().files.map(({ name }) => name),
    notices: () => useNotices.getState().notices.map(({ text }) => text),
  };
}

beforeEach(() => void vi.stubGlobal('indexedDB', new IDBFactory()));
afterEach(() => void vi.restoreAllMocks());

test('files last, and other tabs follow', async () => {
  const [first, second] = [await openTab(), await openTab()];
  await first.save(file('1', 'sales'));
  await vi.waitFor(() => expect(second.names()).toEqual(['sales']));
  expect(await (await openTab()).state().files[0].content.text()).toBe('1');

  await second.remove('1');
  await vi.waitFor(() => expect(first.names()).toEqual([]));
});

test('two tabs that add the same name at once keep both files', async () => {
  const [first, second] = [await openTab(), await openTab()];
  await Promise.all([first.save(file('1', 'sales')), second.save(file('2', 'sales'))]);
  expect((await openTab()).names()).toEqual(['sales', 'sales2']);
});

test('with storage full, a file lasts for the visit and the others are unharmed', async () => {
  const tab = await openTab();
  await tab.save(file('1', 'old'));
  vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementationOnce(() => {
    throw new DOMException('', 'QuotaExceededError');
  });
  await tab.save(file('2', 'large'));

  expect(tab.names()).toEqual(['large', 'old']);
  expect(tab.state().unsavedIds).toEqual(['2']);
  expect(tab.notices()).toEqual([expect.stringMatching(/storage is full\. files\.large works/)]);
  expect((await openTab()).names()).toEqual(['old']);
});

test('a closed connection is opened again', async () => {
  const { mock } = vi.spyOn(IDBDatabase.prototype, 'transaction');
  const tab = await openTab();
  (mock.contexts.at(-1) as IDBDatabase).close();
  await tab.save(file('1', 'sales'));
  expect(tab.notices()).toEqual([]);
  expect((await openTab()).names()).toEqual(['sales']);
});

test('without any storage, files still work', async () => {
  vi.stubGlobal('indexedDB', undefined);
  const tab = await openTab();
  await tab.save(file('1', 'sales'));
  expect(tab.names()).toEqual(['sales']);
  expect(tab.notices()).toEqual([expect.stringContaining('refuses')]);
});
