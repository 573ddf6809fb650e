import { transform } from 'esbuild-wasm';
import { expect, test } from 'vitest';
import { compile } from '../../../languages/typescript/compiler/compile.ts';
import {
  checkSnippet,
  snippetLanguage,
} from '../../../languages/typescript/testing/check-snippet.ts';
import { runSnippet } from '../../../testing/run-snippet.ts';
import { readSampleFile } from '../../../files/bundled/sample-file.ts';
import { neededFiles } from '../../../program/needed-files.ts';
import { useFiles, describeFiles } from '../../../files/store.ts';
import { read } from '../../../files/testing/read.ts';
import { spellType } from '../../../languages/typescript/typings/spell-type.ts';
import { loadFilesData } from '../../../run/load-packs.ts';

const sample = await readSampleFile();
const odd = { ...sample, ...(await read('__proto__,dump,"a""b",*/\nx,2,3,4')), name: 'odd' };
useFiles.setState({ files: [odd] });

async function programOf(code: string) {
  const compilation = await compile(code, transform, { files: describeFiles() });
  if (!compilation.ok) throw new Error(compilation.errors[0].message);
  return compilation.program;
}

const load = async (code: string) => loadFilesData((await programOf(code)).uses);
const run = async (code: string) => runSnippet(code, { packs: { files: await load(code) } });

test('odd column names are harmless in rows and in typings', async () => {
  const code = `const [row] = files.odd;
    const total: number = row.dump + row['a"b'] + row['*/'];
    [row.__proto__.toUpperCase(), total, Object.getPrototypeOf(row) === Object.prototype];`;
  snippetLanguage().setFiles([odd]);
  expect(checkSnippet(code)).toEqual([]);
  expect(checkSnippet('files.odd[0].nope')).toEqual([expect.stringContaining("'nope'")]);
  expect((await run(code)).shown).toEqual([{ dump: ['X', 9, true] }]);
});

test('the bundled file has the type that the editor declares', () => {
  const code = `declare const read: ${spellType(sample.type)};
    const declared: SampleSale[] = read;
    const back: typeof read = declared;`;
  expect(checkSnippet(code)).toEqual([]);
  expect(sample.notes).toEqual([]);
});

test('a missing file is named, and all files can be dumped', async () => {
  expect((await run('files.sales.count()')).shown).toEqual([
    { thrown: 'ReferenceError: There is no file files.sales in this browser.' },
  ]);
  expect((await run('files.dump()')).shown).toMatchObject([
    { dump: { odd: [{ dump: 2 }], sampleSales: { length: 12 } } },
  ]);
});

test.each([
  ['files.odd', ['odd'], ['odd']],
  ['files.sampleSales // files.odd', ['sampleSales'], []],
  ['files.other', [], ['other']],
  ['const { odd } = files', ['odd', 'sampleSales'], ['odd']],
  ['const files = { odd: 1 }; files.odd', [], []],
])('%s loads %j, and its link lacks %j', async (code, loaded, lacking) => {
  expect((await load(code)).used.map(({ name }) => name)).toEqual(loaded);
  expect(neededFiles((await programOf(code)).uses, ['odd'])).toEqual(lacking);
});

test('an XML file is an XElement, and only a run that uses it needs XML', async () => {
  const shelf = { ...sample, ...(await read('<a><b>1</b></a>', 'a.xml')), name: 'shelf' };
  useFiles.setState({ files: [odd, shelf] });
  snippetLanguage().setFiles([shelf]);
  const code = `files.shelf.elements('b').select(b => b.value)`;

  expect(checkSnippet(code)).toEqual([]);
  expect(checkSnippet('files.shelf.nope')).toEqual([expect.stringContaining("'XElement'")]);
  const packs = { xml: undefined, files: await load(code) };
  expect((await runSnippet(code, { packs })).shown).toEqual([{ dump: ['1'] }]);
  expect((await programOf(code)).uses.packs).toEqual(['xml', 'files']);
  expect((await programOf('files.odd')).uses.packs).toEqual(['files']);
});
