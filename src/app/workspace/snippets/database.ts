import { type DBSchema, type IDBPDatabase, openDB } from 'idb';
import { conflictCopy, type Edit, resolveEdit, type Snippet } from './snippet.ts';

interface Schema extends DBSchema {
  snippets: { key: string; value: Snippet };
}

type SnippetDatabase = IDBPDatabase<Schema>;

/** `onClosed` is called if the browser closes the connection, as when the site's data is cleared. */
export async function openSnippetDatabase(onClosed: () => void): Promise<SnippetDatabase> {
  const database = await openDB<Schema>('linq-lab', 1, {
    upgrade: created => void created.createObjectStore('snippets', { keyPath: 'id' }),
    // A newer version of the app, in another tab, is waiting to migrate.
    blocking: () => database.close(),
    terminated: onClosed,
  });
  return database;
}

/** Stores an edit; as a copy, if another tab changed the snippet first. Returns what it stored. */
export async function writeEdit(database: SnippetDatabase, edit: Edit): Promise<Snippet> {
  const { store, done } = database.transaction('snippets', 'readwrite');

  const write = async (attempt: Edit): Promise<Snippet> => {
    const action = resolveEdit(attempt, await store.get(attempt.snippet.id));
    if (action === 'conflict') return write({ snippet: conflictCopy(attempt) });
    if (action === 'write') await store.put(attempt.snippet);
    return attempt.snippet;
  };

  const [stored] = await Promise.all([write(edit), done]);
  return stored;
}
