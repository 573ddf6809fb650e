import 'fake-indexeddb/auto';
import { forceCloseDatabase, IDBFactory } from 'fake-indexeddb';
import { openDB } from 'idb';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { SnippetRepository } from './repository.ts';

const repositories: SnippetRepository[] = [];

/** A tab that hears of no other unless asked to, as when both write in the same moment. */
async function openTab({ listens = false } = {}) {
  if (!listens) vi.spyOn(BroadcastChannel.prototype, 'onmessage', 'set').mockReturnValueOnce();
  const listener = { onChangedElsewhere: vi.fn(), onConflict: vi.fn(), onWritten: vi.fn() };
  const repository = new SnippetRepository(listener);
  repositories.push(repository);
  const loaded = await repository.load();
  const type = (code: string) => repository.save({ id: 'a', title: 'A', code, createdAt: 1 });
  const save = async (...codes: string[]) => {
    listener.onWritten.mockClear();
    codes.forEach(type);
    await vi.waitFor(() => expect(listener.onWritten).toHaveBeenCalled());
  };
  return { ...listener, repository, loaded, save };
}

const storedCode = async () => (await openTab()).loaded.map(({ code }) => code).sort();

const fillDatabase = () =>
  vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(() => {
    throw new DOMException('Full', 'QuotaExceededError');
  });

beforeEach(() => {
  vi.stubGlobal('indexedDB', new IDBFactory());
  const items: Record<string, string> = Object.create({
    getItem: (key: string) => items[key] ?? null,
    setItem: (key: string, value: string) => (items[key] = value),
    removeItem: (key: string) => Reflect.deleteProperty(items, key),
  });
  vi.stubGlobal('localStorage', items);
});

afterEach(() => {
  vi.restoreAllMocks();
  for (const repository of repositories.splice(0)) repository.close();
});

test('the last of a burst of edits is stored, and the journal is emptied', async () => {
  await (await openTab()).save('1', '12', '123');
  expect(Object.keys(localStorage)).toEqual([]);
  expect(await storedCode()).toEqual(['123']);
});

test('two tabs that change one snippet both keep their work', async () => {
  await (await openTab()).save('start');
  const [first, second] = [await openTab(), await openTab()];
  await first.save('first');
  await second.save('s', 'se', 'second');

  expect(await storedCode()).toEqual(['first', 'second']);
  expect(second.onConflict).toHaveBeenCalledExactlyOnceWith(
    'a',
    expect.objectContaining({ code: 'second', title: 'A (from another tab)' }),
  );
});

test('a second conflict does not overwrite the copy of the first', async () => {
  const [first, second] = [await openTab(), await openTab()];
  await first.save('one');
  await second.save('two');
  await first.save('three');
  await second.save('four');
  expect(await storedCode()).toEqual(['four', 'three', 'two']);
});

test("a tab that has seen another's change builds on it", async () => {
  const [first, second] = [await openTab(), await openTab({ listens: true })];
  await first.save('first');
  await vi.waitFor(() =>
    expect(second.onChangedElsewhere).toHaveBeenCalledWith(
      'a',
      expect.objectContaining({ code: 'first' }),
    ),
  );
  await second.save('first, and more');
  expect(await storedCode()).toEqual(['first, and more']);
});

test('an edit that the database never got is recovered at the next start', async () => {
  const tab = await openTab();
  await tab.save('old');
  const full = fillDatabase();
  await tab.save('new');
  expect(tab.onWritten).toHaveBeenCalledWith(expect.objectContaining({ message: 'Full' }));
  expect(await storedCode()).toEqual(['new']);

  full.mockRestore();
  expect(await storedCode()).toEqual(['new']);
  expect(Object.keys(localStorage)).toEqual([]);
});

test('work is at risk only when neither store takes it', async () => {
  const tab = await openTab();
  fillDatabase();
  await tab.save('kept in the journal');
  expect(tab.repository.atRisk).toBe(false);

  vi.stubGlobal('localStorage', undefined);
  await tab.save('kept nowhere');
  expect(tab.repository.atRisk).toBe(true);
});

test('a deleted snippet does not come back from the journal', async () => {
  const tab = await openTab();
  const full = fillDatabase();
  await tab.save('text');
  full.mockRestore();
  await tab.repository.delete('a');
  expect(await storedCode()).toEqual([]);
});

/** The connection that the database was last used through. */
function watchConnection() {
  const { mock } = vi.spyOn(IDBDatabase.prototype, 'transaction');
  return () => mock.contexts.at(-1) as IDBDatabase;
}

test('a closed connection is opened again', async () => {
  const connection = watchConnection();
  const tab = await openTab();
  connection().close();
  await tab.save('1', '12');
  expect(tab.onWritten).toHaveBeenCalledExactlyOnceWith(undefined);
  expect(await storedCode()).toEqual(['12']);
});

test('a database that failed to open is tried again', async () => {
  vi.spyOn(indexedDB, 'open').mockImplementationOnce(() => {
    throw new DOMException('', 'UnknownError');
  });
  const tab = await openTab();
  await tab.save('1');
  expect(tab.onWritten).toHaveBeenCalledExactlyOnceWith(undefined);
});

test("a snippet that went with the site's data is reported as deleted", async () => {
  const connection = watchConnection();
  const tab = await openTab();
  await tab.save('1');
  vi.stubGlobal('indexedDB', new IDBFactory());
  forceCloseDatabase(connection() as never);
  await vi.waitFor(() => expect(tab.onChangedElsewhere).toHaveBeenCalledWith('a', undefined));
});

test("a newer version's database is reported and left alone", async () => {
  const newer = await openDB('linq-lab', 99, { upgrade: db => void db.createObjectStore('x') });
  const tab = await openTab();
  expect(tab.onWritten).toHaveBeenCalledWith(expect.objectContaining({ name: 'VersionError' }));
  expect([...newer.objectStoreNames]).toEqual(['x']);
});
