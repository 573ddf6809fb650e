import { type DBSchema, type IDBPDatabase, openDB } from 'idb';
import type { DataFile } from '../data/files/data-file.ts';
import { freeName } from '../data/files/names.ts';
import { migrateFile, type Version1File } from './migrations/version-1.ts';

interface Schema extends DBSchema {
  files: { key: string; value: DataFile | Version1File };
}

type FileDatabase = IDBPDatabase<Schema>;

/** New versions of files by id; `undefined` removes one. */
export type Changes = ReadonlyMap<string, DataFile | undefined>;

/** `onClosed` is called if the browser closes the connection, as when the site's data is cleared. */
export async function openFileDatabase(onClosed: () => void): Promise<FileDatabase> {
  const database = await openDB<Schema>('linq-lab-files', 2, {
    // Old records are migrated as they are read. Rewriting them here could fail on a full disk.
    upgrade(opened, oldVersion) {
      if (oldVersion === 0) opened.createObjectStore('files', { keyPath: 'id' });
    },
    // A newer version of the app, in another tab, is waiting to migrate.
    blocking: () => database.close(),
    terminated: onClosed,
  });
  return database;
}

export async function readFiles(database: FileDatabase): Promise<DataFile[]> {
  return (await database.getAll('files')).map(migrateFile);
}

/** A changed file gets a number if its name is taken, which another tab may have done. */
export function applyChanges(files: readonly DataFile[], changes: Changes): DataFile[] {
  const result = files.filter(({ id }) => !changes.has(id));
  for (const file of changes.values()) {
    if (file) result.push({ ...file, name: freeName(file.name, result) });
  }
  return result.sort((a, b) => a.name.localeCompare(b.name, 'en', { numeric: true }));
}

/** Writes all of the changes, or none. */
export async function writeChanges(database: FileDatabase, changes: Changes): Promise<void> {
  const { store, done } = database.transaction('files', 'readwrite');
  const write = async (): Promise<void> => {
    const files = applyChanges((await store.getAll()).map(migrateFile), changes);
    for (const file of files) if (changes.has(file.id)) await store.put(file);
    for (const [id, file] of changes) if (!file) await store.delete(id);
  };
  await Promise.all([write(), done]);
}
