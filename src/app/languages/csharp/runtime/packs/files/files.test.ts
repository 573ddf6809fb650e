import { describe, expect, test } from 'vitest';
import type { DataFile } from '../../../../../data/files/data-file.ts';
import { nameFor } from '../../../../../data/files/names.ts';
import { sampleFile } from '../../../../../data/files/sample-description.ts';
import { readSampleFile } from '../../../../../files/bundled/sample-file.ts';
import { readFile } from '../../../../../files/read/read-file.ts';
import { compile } from '../../../compile.ts';
import { firstQuery } from '../../../data/first-query.ts';
import { propertyNames } from '../../../data/property-names.ts';
import { libraryMaker } from '../../../library/create.ts';
import { createService } from '../../../service/service.ts';
import { library, librarySources } from '../../../testing/library.ts';
import { runCSharp } from '../../../testing/run-csharp.ts';
import { runInSandbox as run } from '../../../testing/run-in-sandbox.ts';

async function fileOf(fileName: string, text: string): Promise<DataFile> {
  const bytes = new TextEncoder().encode(text);
  const name = nameFor(fileName);
  const reading = await readFile(bytes, fileName);
  return { ...reading, id: name, name, fileName, original: new Blob([bytes]), choices: {} };
}

const sales = await fileOf(
  'sales.csv',
  'day,unit price,count,big,ratio,paid,note\n1960-03-30 02:30,0.10,7,3000000000,0.123456,yes,\n2025-03-30 02:30,0.20,,1,2,no,é\n',
);
const team = await fileOf(
  'team.json',
  '{"name":"A","members":[{"id":1,"since":"2020-01-02","tags":["x"],"any":1,"toString":2},{"id":2,"since":"2021-01-02","tags":[],"any":{"a":[true]},"home":{"city":"Ulm"}}]}',
);
const books = await fileOf('books.xml', '<?xml version="1.0"?><books><book year="1965"/></books>');

describe('files.Name', () => {
  test('has the types of its columns', async () => {
    const { shown, uses } = await run(
      `SalesRow row = files.Sales[0];
      (DateTime, decimal, int?, long, double, bool, string) typed = (row.Day, row.UnitPrice, row.Count, row.Big, row.Ratio, row.Paid, row.Note);
      Console.WriteLine(typed);
      files.Sales.Add(new SalesRow());
      Console.Write($"{files.Sales.Sum(s => s.UnitPrice)} {files.Sales.Sum(s => s.Count) / 2} {files.Sales.Count} {files.Sales[1].Day:s}");`,
      [sales, team],
    );
    expect(uses).toMatchObject({ packs: ['files'], files: ['sales'] });
    expect(shown).toEqual([
      expect.stringMatching(
        /^\(3\/30\/1960 2:30:00\sAM, 0.1, 7, 3000000000, 0.123456, True, \)\n0.3 3 3 2025-03-30T02:30:00$/,
      ),
    ]);
  });

  test('of JSON has classes and lists, and of XML is its root', async () => {
    const { shown } = await run(
      `foreach (var m in files.Team.Members)
        Console.WriteLine($"{m.Id} {m.Since.Year} {m.Tags.Count} {m.Any is int} {m.ToString2} {m.Home?.City}");
      Console.Write((int)files.Books.Element("book").Attribute("year") + files.Books.Document.Declaration.Version);`,
      [team, books],
    );
    expect(shown).toEqual(['1 2020 1 True 2 \n2 2021 0 False  Ulm\n19651.0']);
  });

  test('takes any text as the name of a column or a file', async () => {
    const odd = await fileOf(
      'a"\\ <b>.csv',
      '__proto__,"x\n*/ }",class,1st,a b,A_B,%,😀\n1,2,3,4,5,6,7,8',
    );
    const { values } = await run('files.AB[0]', [odd]);
    expect(values).toMatchObject([
      {
        keys: ['Proto', 'X', 'Class', '_1st', 'AB', 'AB2', 'Column', 'Column2'],
        values: [1, 2, 3, 4, 5, 6, 7, 8],
      },
    ]);
  });

  test('starts a query for each kind of file', async () => {
    const files = [sales, team, books];
    const queries = files.map(file => firstQuery({ ...file, name: propertyNames([file.name])[0] }));
    const { values, failed } = await run(queries.toReversed().join(''), files);
    expect([values.length, failed]).toEqual([3, false]);
  });

  test('that is missing or misspelled is explained', () => {
    expect(compile('files.Sales.Dump(); files.sampleSales.Dump();', library)).toMatchObject({
      errors: [
        { message: expect.stringContaining('Data panel') },
        { message: expect.stringContaining('SampleSales') },
      ],
    });
    expect(compile('var files = new[] { 1 }; files.Length', library)).toMatchObject({
      program: { uses: { packs: [] } },
    });
  });

  test('is known to the editor once the file is added', () => {
    const service = createService(libraryMaker(librarySources));
    const code = 'files.Sales.Sum(s => s.UnitPrice).Dump();';
    expect(service.problems(code)).toHaveLength(1);
    service.setFiles([sales]);
    expect(service.problems(code)).toEqual([]);
  });

  test('of the sample file is described as it is read', async () => {
    expect(await readSampleFile()).toMatchObject(sampleFile);
  });
});

describe('a path', () => {
  test("finds the user's file as it is, in any folder", async () => {
    const { shown, reports, uses } = await run(
      `Console.WriteLine(File.ReadLines("sales.csv").Last());
      Console.WriteLine(File.ReadAllLines("sample-sales.csv").Length);
      Console.Write(System.Xml.Linq.XElement.Load(@"C:\\data\\" + "Books" + ".xml").Name);`,
      [sales, books],
    );
    expect(shown).toEqual(['2025-03-30 02:30,0.20,,1,2,no,é\n13\nbooks']);
    expect(uses.files).toEqual(['sampleSales', 'sales']);
    expect(reports).toEqual([{ kind: 'note', text: expect.stringContaining('“books.xml”') }]);
  });

  test('finds a file by its name in files too, with its own extension', async () => {
    const code = 'Console.Write($"{File.Exists("sales.csv")} {File.Exists("sales.json")}");';
    expect((await run(code, [{ ...sales, fileName: 'sales (1).csv' }])).shown).toEqual([
      'True False',
    ]);
  });

  test('that finds nothing lists the files', async () => {
    expect((await run('File.ReadAllText("a.txt");', [sales])).values).toMatchObject([
      { name: 'System.IO.FileNotFoundException', hint: expect.stringContaining('sales.csv') },
    ]);
  });
});

test('what is written is offered for download, also after an exception', async () => {
  const { reports } = await run(
    `File.AppendAllText("team.json", "!");
    File.WriteAllText("gone.txt", "");
    File.Delete("gone.txt");
    new StreamWriter("open.txt").Write("lost");
    throw new Exception();`,
    [team],
  );
  const texts = reports.map(async report =>
    report.kind === 'file' ? [report.name, await report.content.text()] : report,
  );
  expect(await Promise.all(texts)).toEqual([
    { kind: 'note', text: expect.stringContaining('Flush') },
    ['team.json', `${await team.original.text()}!`],
    ['open.txt', ''],
  ]);
});

test('a program that writes without end is stopped', async () => {
  const code = `var text = new string('a', 10_000_000); while (true) File.WriteAllText("a", text);`;
  await expect(runCSharp(code)).rejects.toThrow('200 MB');
});
