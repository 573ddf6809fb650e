import { expect, test, vi } from 'vitest';
import { columnKey } from '../../../../../data/files/table-schema.ts';
import { read } from '../../../../../files/testing/read.ts';
import { startSqlite } from '../../../../../sandbox/packs/sql/start-sqlite.ts';
import { sqlData } from '../../../../../sandbox/packs/sql/testing/sql-pack.ts';
import { firstQuery } from '../../../data/first-query.ts';
import { runInSandbox } from '../../../testing/run-in-sandbox.ts';

vi.mock('../../../../../files/sqlite-wasm.ts', () => ({ sqliteWasm: async () => sqlData.wasm }));

const sqlite = await startSqlite(sqlData.wasm);
const bytes = new sqlite.Database()
  .run(
    `CREATE TABLE pets (pet_id INTEGER PRIMARY KEY, "full name" TEXT NOT NULL, born DATETIME, seen TEXT,
       fee TEXT, tame BOOLEAN, photo BLOB, note, kind TEXT DEFAULT 'cat', twice AS (pet_id * 2));
     INSERT INTO pets VALUES (1, 'Rex', '2020-05-01 23:30:00', '31/01/2024', '10.10', 1, x'0102', 7, 'dog'),
       (2, 'Tom', NULL, '13/02/2024', '0.20', 0, NULL, 'shy', NULL);
     CREATE TABLE "add" (n INTEGER);
     CREATE VIEW "pet names" AS SELECT "full name" FROM pets;`,
  )
  .export();

const fileOf = async (content: Uint8Array, choices = {}) => ({
  ...(await read(content, 'zoo.db', choices)),
  name: 'zoo',
  original: new Blob([content as BlobPart]),
});

test('a SQLite file is typed, queried and changed', async () => {
  const file = await fileOf(bytes, { columnFormats: { [columnKey('pets', 'seen')]: 'day-first' } });
  const { shown, reports } = await runInSandbox(
    `var zoo = files.Zoo;
    foreach (var p in zoo.Pets)
        Console.WriteLine($"{p.PetId}|{p.FullName}|{p.Born:s}|{p.Seen:s}|{p.Tame}|{p.Photo?.Length}|{p.Note}");
    Console.WriteLine(zoo.Pets.Sum(p => p.Fee));
    Console.WriteLine(zoo.Pets.Count(p => p.Born.Value.Hour == 23 && p.Seen == new DateTime(2024, 1, 31) && p.Photo.Length == 2));
    zoo.Pets.Find(2).Born = new DateTime(2021, 7, 1, 8, 0, 0);
    zoo.Pets.Find(2).Photo = [9];
    zoo.Pets.Find(2).Note = 1.5;
    zoo.SaveChanges();
    Console.WriteLine(zoo.Database.SqlQueryRaw<string>("SELECT born || hex(photo) || note FROM pets WHERE pet_id = 2").Single());
    zoo.Add2.Add(new() { N = 5 });
    Console.WriteLine(zoo.SaveChanges() + string.Join(",", zoo.PetNames.Select(p => p.FullName)));
    try { zoo.Pets.Count(p => db.Singers.Any(s => s.Id == p.PetId)); }
    catch (InvalidOperationException error) { Console.Write(error.Message); }`,
    [file],
  );
  expect(String(shown[0]).split('\n')).toEqual([
    '1|Rex|2020-05-01T23:30:00|2024-01-31T00:00:00|True|2|7',
    '2|Tom||2024-02-13T00:00:00|False||shy',
    '10.3',
    '1',
    '2021-07-01 08:00:00091.5',
    '1Rex,Tom',
    expect.stringContaining('One query cannot read from both'),
  ]);
  expect(reports.at(-1)).toMatchObject({ event: 'changed', database: 'files.zoo' });
  expect(firstQuery({ ...file, name: 'Zoo' })).toContain('files.Zoo.Add2');
});

test('the database fills in an id, a default and a generated column', async () => {
  const bytes = new sqlite.Database()
    .run(
      `CREATE TABLE pets (pet_id INTEGER PRIMARY KEY, kind TEXT DEFAULT 'cat', twice INTEGER AS (pet_id * 2))`,
    )
    .export();
  const { shown } = await runInSandbox(
    `var pet = new ZooPetsRow();
    files.Zoo.Add(pet);
    files.Zoo.SaveChanges();
    Console.Write($"{pet.PetId} {pet.Kind} {pet.Twice}");`,
    [await fileOf(bytes)],
  );
  expect(shown).toEqual(['1 cat 2']);
});
