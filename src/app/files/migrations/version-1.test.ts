import 'fake-indexeddb/auto';
import { openDB } from 'idb';
import { expect, test } from 'vitest';
import workspace from '../../../../e2e/fixtures/v1/workspace.json';
import { spellFieldType, spellType } from '../../languages/typescript/typings/spell-type.ts';
import { openFileDatabase, readFiles, writeChanges } from '../database.ts';
import { hasNewerReader } from '../read/reader-versions.ts';
import { migrateFile, type Version1File } from './version-1.ts';

const records = workspace.stored.databases[1].records as unknown as Version1File[];
const [table] = records;

test('the files of version 1 open with all that they had, and with the same typings', async () => {
  const old = await openDB('linq-lab-files', 1, {
    upgrade(created) {
      const store = created.createObjectStore('files', { keyPath: 'id' });
      for (const record of records) void store.put(record);
    },
  });
  old.close();
  const database = await openFileDatabase();
  const [prices, tags, books] = await readFiles(database);

  for (const [index, file] of [prices, tags, books].entries()) {
    const { type, parts, ...kept } = records[index];
    expect(file).toMatchObject(kept);
    expect(spellType(file.type)).toBe(type);
    expect(file.parts.map(part => part.rowCount)).toEqual(parts.map(part => part.rowCount));
  }
  expect(prices.parts[0].fields.map(spellFieldType)).toEqual(['string', 'number', 'Date']);
  expect(books.parts).toEqual([{ fields: [], elements: [{ name: 'book', count: 1 }] }]);
  expect(hasNewerReader(prices)).toBe(true);

  const renamed = { ...prices, name: 'costs' };
  await writeChanges(database, new Map([[prices.id, renamed]]));
  expect(await readFiles(database)).toEqual([renamed, tags, books]);
});

test.each([
  '{ id: number | null; tags: (string | number)[]; "a\\"b; }"?: { on: boolean } }[]',
  '{ Orders: { "unit price": number }[]; "Q 1": { größe: Date | null; $n: null }[] }',
  '{ string: string; Record: unknown[][]; null?: Record<string, unknown>; DataContext: null }',
  'Record<string, string | { a: number } | null>',
  'string | Date[] | null',
  'DataContext & { a: Table<{ id: number; b: Uint8Array | null }>; "v 1": Queryable<{ x: number | string | Uint8Array | null }> }',
])('the type %s is kept', type => {
  expect(spellType(migrateFile({ ...table, type }).type)).toBe(type);
});

test('a field that some rows lack stays optional', () => {
  const parts = [{ fields: [{ name: 'a', type: 'string | null | undefined' }] }];
  expect(migrateFile({ ...table, parts }).parts[0].fields).toEqual([
    { name: 'a', type: { kind: 'nullable', type: { kind: 'text' } }, isOptional: true },
  ]);
});

test('a damaged type does not cost the file', () => {
  expect(migrateFile({ ...table, type: '{ a: ' })).toMatchObject({
    type: { kind: 'unknown' },
    content: table.content,
  });
});
