import { readFile } from 'node:fs/promises';
import readXlsx from 'read-excel-file/node';
import { expect, type Playground } from './playground.ts';
import { test } from './shared-page.ts';

async function choose(lab: Playground, table: string, action: string | RegExp) {
  await lab.button(`Export ${table}`).first().click();
  await lab.page.getByRole('menuitem', { name: action }).click();
}

async function downloaded(lab: Playground, start: () => Promise<void>) {
  const [download] = await Promise.all([lab.page.waitForEvent('download'), start()]);
  return { name: download.suggestedFilename(), bytes: await readFile(await download.path()) };
}

test('tables go to files and the clipboard, in the order on screen', async ({ lab }) => {
  await lab.open(
    `[{ n: 2, text: '=1+1', parts: [{ id: 7 }] }, { n: 1, text: 'a|b', parts: [] }].dump('Rows')`,
  );
  await lab.button('n').click();
  const workbook = await downloaded(lab, () => choose(lab, 'Rows', /xlsx/));
  expect(workbook.name).toBe('Rows.xlsx');
  expect((await readXlsx(workbook.bytes))[0].data).toEqual([
    ['n', 'text', 'parts'],
    [1, 'a|b', '[]'],
    [2, '=1+1', '[{"id":7}]'],
  ]);

  await lab.button('Export parts').focus();
  await lab.page.keyboard.press('Enter');
  await expect(lab.page.getByRole('menuitem', { name: 'Save as CSV' })).toBeFocused();
  await lab.page.keyboard.press('Escape');
  await expect(lab.button('Export parts')).toBeFocused();
  await choose(lab, 'parts', 'Copy as JSON');
  await expect(lab.notice('Copied')).toBeVisible();
  expect(JSON.parse(await lab.page.evaluate(() => navigator.clipboard.readText()))).toEqual([
    { id: 7 },
  ]);
});

test('a cut table says so, and can read the rest', async ({ lab }) => {
  await lab.open(`orders.dump('Orders')`);
  const save = () => downloaded(lab, () => choose(lab, 'Orders', 'Save as JSON'));
  const part = await save();
  expect([part.name, JSON.parse(`${part.bytes}`).length]).toEqual(['Orders (partial).json', 1000]);
  await expect(lab.notice('first 1,000 of 3,000')).toBeVisible();

  await choose(lab, 'Orders', /Read the rest/);
  await expect(lab.button('Array 3,000 items')).toBeVisible();
  const whole = await save();
  expect([whole.name, JSON.parse(`${whole.bytes}`).length]).toEqual(['Orders.json', 3000]);
});

test('a run becomes one HTML file', async ({ lab, context }) => {
  await lab.open(`Enumerable.range(1, 500).select(n => ({ n, tag: '<b>' })).dump('Numbers');
console.log('<i>logged');
new XElement('a', new XElement('b')).dump('Tree');
movies.chart({ x: m => m.name, y: m => m.rating });
movies.single()`);
  const { bytes } = await downloaded(lab, () => lab.button('Export all results as HTML').click());
  const page = await context.newPage();
  await page.setContent(`${bytes}`);
  await expect(page.getByRole('cell', { name: '<b>', exact: true })).toHaveCount(500);
  await expect(page.getByText('<i>logged', { exact: true })).toBeVisible();
  await expect(page.getByText('<a> <b /> </a>')).toBeVisible();
  await expect(page.getByRole('img', { name: /rating by name/ }).locator('rect')).toHaveCount(6);
  await expect(page.getByText('more than one element')).toBeVisible();
});
