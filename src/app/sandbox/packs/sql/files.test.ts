import { expect, test, vi } from 'vitest';
import {
  checkSnippet,
  snippetLanguage,
} from '../../../languages/typescript/testing/check-snippet.ts';
import { runSnippet } from '../../../testing/run-snippet.ts';
import { read } from '../../../files/testing/read.ts';
import { startSqlite } from './start-sqlite.ts';
import { sqlData } from './testing/sql-pack.ts';

vi.mock('../../../files/sqlite-wasm.ts', () => ({ sqliteWasm: async () => sqlData.wasm }));

const sqlite = await startSqlite(sqlData.wasm);
const bytes = new sqlite.Database()
  .run(
    `CREATE TABLE pets (id INTEGER PRIMARY KEY, name TEXT NOT NULL, born DATE);
     INSERT INTO pets VALUES (1, 'Rex', '2020-05-01'), (2, 'Tom', NULL);
     CREATE VIEW "pet names" AS SELECT name FROM pets;`,
  )
  .export();

test('a file is typed, queried and changed, also if it was saved in WAL mode', async () => {
  const file = { ...(await read(bytes.slice().fill(2, 18, 20), 'zoo.bin')), name: 'zoo' };
  expect(file.notes).toEqual([expect.stringContaining('WAL mode')]);
  const code = `const { pets } = files.zoo;
    pets.where(p => p.born !== null).select(p => p.born?.getUTCFullYear()).dump('Years');
    pets.insertOnSubmit({ name: 'Kit' });
    files.zoo.submitChanges();
    files.zoo['pet names'].select(p => p.name).dump('Names');
    pets.join(db.singers, p => p.id, s => s.id).count();`;

  snippetLanguage().setFiles([file]);
  expect(checkSnippet(code)).toEqual([]);
  expect(checkSnippet('files.zoo.pets.first().nope')).toHaveLength(1);

  const { shown, reports } = await runSnippet(code, {
    files: [file],
    packs: {
      files: { used: [file], names: ['zoo'] },
      sql: { ...sqlData, databases: [{ name: 'zoo', tables: file.tables }] },
    },
  });
  expect(shown).toEqual([
    ['Years', [2020]],
    ['Names', ['Rex', 'Tom', 'Kit']],
    { thrown: 'InvalidOperationError: One query cannot read from both db and files.zoo.' },
  ]);
  expect(reports.at(-1)).toMatchObject({ event: 'changed', database: 'files.zoo' });
});

test.each([
  ['id,name\n1,Rex', 'not a SQLite database'],
  ['', 'It is empty'],
  [bytes.slice(0, 5000), 'damaged or was cut short'],
  [bytes.slice().fill(7, 16), 'damaged or was cut short'],
  [new sqlite.Database().run('CREATE TABLE t (a); DROP TABLE t').export(), 'no tables'],
])('a bad file is refused (%#)', async (content, message) => {
  await expect(read(content, 'zoo.db')).rejects.toThrow(message);
});
