import { expect, test } from 'vitest';
import { unpack } from '../data/files/content/unpack.ts';
import type { Settings } from '../data/files/data-file.ts';
import { carrySettings } from './carry-settings.ts';
import { readFile } from './read/read-file.ts';

const readerOf = (text: string) => (choices: Settings) =>
  readFile(new TextEncoder().encode(text), 'a.txt', choices);

async function replace(oldText: string, choices: Settings, text: string, own: Settings = {}) {
  const old = { ...(await readerOf(oldText)(choices)), choices };
  const newer = { ...(await readerOf(text)(own)), choices: own };
  const { file, keepsLayout } = await carrySettings(old, newer, readerOf(text));
  return { ...file, keepsLayout, value: await unpack(file, String) };
}

const secondIsText: Settings = { tables: { 0: { formats: { 1: 'text' } } } };

test('the separator, the rows to skip and the types are kept, also for the next time', async () => {
  const choices: Settings = {
    delimiter: ' ',
    tables: { 0: { rowsAbove: 1, formats: { 1: 'text' } } },
  };
  expect(
    await replace('May list\nname zip\nAnn 1', choices, 'June list\nname zip\nBo 2'),
  ).toMatchObject({
    value: [{ name: 'Bo', zip: '2' }],
    choices,
    keepsLayout: true,
  });
});

test('a type follows its column to another position, and goes with it', async () => {
  expect((await replace('n,zip\n1,2', secondIsText, 'zip,n,m\n3,4,5')).value).toEqual([
    { zip: '3', n: 4, m: 5 },
  ]);
  expect((await replace('n,zip\n1,2', secondIsText, 'n,m\n3,4')).value).toEqual([{ n: 3, m: 4 }]);
});

test.each([{ delimiter: ';' }, { tables: { 0: { rowsAbove: 2 } } }])(
  'a layout that no longer fits is dropped, and the types stay: %j',
  async (layout: Settings) => {
    const choices: Settings = {
      ...layout,
      tables: { 0: { ...layout.tables?.[0], formats: { 1: 'text' } } },
    };
    expect(await replace('\n\nn;zip\n1;2', choices, 'n,zip\n3,4')).toMatchObject({
      value: [{ n: 3, zip: '4' }],
      keepsLayout: false,
    });
  },
);

test('what the old file proved settles a doubt in the new one', async () => {
  expect(await replace('id,day\n1,12/31/2025', {}, 'id,day\n2,01/02/2026')).toMatchObject({
    value: [{ day: new Date(2026, 0, 2) }],
    notes: [],
  });
});

test('a type that was only detected does not turn new text into null', async () => {
  expect((await replace('id,n\n1,5', {}, 'id,n\n1,5\n2,6\n3,7a')).value).toMatchObject([
    { n: '5' },
    { n: '6' },
    { n: '7a' },
  ]);
});

test('a choice for the new file wins', async () => {
  const own: Settings = { tables: { 0: { formats: { 1: 'boolean' } } } };
  expect((await replace('n,x\n1,1', secondIsText, 'n,x\n2,1', own)).value).toEqual([
    { n: 2, x: true },
  ]);
});

test('a file of another kind is taken as it was detected', async () => {
  expect(await replace('n,x\n1,1', secondIsText, '[{"x":1}]')).toMatchObject({
    value: [{ x: 1 }],
    keepsLayout: false,
  });
});
