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

const clipboardText = (lab: Playground) => lab.page.evaluate(() => navigator.clipboard.readText());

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
  expect(JSON.parse(await clipboardText(lab))).toEqual([{ id: 7 }]);
});

test('a cut table is exported whole and in order, or only as shown', async ({ lab, page }) => {
  await lab.open(`orders.dump('Orders')`);
  await lab.button('id').click();
  await lab.button('id').click();
  const whole = await downloaded(lab, () => choose(lab, 'Orders', 'Save as JSON'));
  const rows = JSON.parse(`${whole.bytes}`);
  expect([whole.name, rows.length, rows[0].id]).toEqual(['Orders.json', 3000, 3000]);
  await expect(lab.notice(/./)).toHaveCount(0);

  await lab.button('Export Orders').click();
  await page.getByRole('menuitemcheckbox', { name: 'Only what is shown' }).click();
  const save = page.getByRole('menuitem', { name: 'Save as JSON' });
  const part = await downloaded(lab, () => save.click());
  expect([part.name, JSON.parse(`${part.bytes}`).length]).toEqual(['Orders (partial).json', 1000]);
  await expect(lab.notice('first 1,000 of 3,000')).toBeVisible();

  await choose(lab, 'Orders', /Read the rest/);
  await expect(lab.button('Array 3,000 items')).toBeVisible();
});

test('an export can be cancelled, waits for an async sequence, and warns of other values', async ({
  lab,
}) => {
  await lab.open(
    `Enumerable.range(0, 2000).select(n => { while (n > 1500); return n; }).dump('Stuck');`,
  );
  await choose(lab, 'Stuck', 'Save as CSV');
  await lab.notice('Running the snippet again').getByRole('button', { name: 'Cancel' }).click();
  await expect(lab.notice(/./)).toHaveText(['The export was cancelled.']);

  await lab.open(
    `fromAsync(Enumerable.range(0, 2500)).select(() => Math.random()).dump('Random');`,
  );
  await choose(lab, 'Random', 'Copy as JSON');
  await expect(lab.notice(/Copied.*other values/)).toBeVisible();
  expect(JSON.parse(await clipboardText(lab))).toHaveLength(2500);
});

test('XML and long text can be saved and copied whole', async ({ lab }) => {
  await lab.open(`new XElement('list', Enumerable.range(0, 1500).select(n => new XElement('n', n))).dump('List');
'word '.repeat(30_000).dump('Words');`);
  const xml = await downloaded(lab, () => choose(lab, 'List', 'Save as XML'));
  expect(xml.name).toBe('List.xml');
  expect(`${xml.bytes}`).toMatch(/<n>1499<\/n>\n<\/list>$/);
  await choose(lab, 'Words', 'Copy as text');
  await expect(lab.notice('Copied')).toBeVisible();
  expect(await clipboardText(lab)).toHaveLength(150_000);
});

test('a run becomes one HTML file, with all rows in the order on screen', async ({
  lab,
  context,
}) => {
  await lab.open(`Enumerable.range(1, 1200).select(n => ({ n, tag: '<b>' })).dump('Numbers');
console.log('<i>logged');
new XElement('a', new XElement('b')).dump('Tree');
movies.chart({ x: m => m.name, y: m => m.rating });
movies.single()`);
  await lab.button('n').click();
  await lab.button('n').click();
  const { bytes } = await downloaded(lab, () => lab.button('Export all results as HTML').click());
  const page = await context.newPage();
  await page.setContent(`${bytes}`);
  await expect(page.getByRole('cell', { name: '<b>', exact: true })).toHaveCount(1200);
  await expect(page.getByRole('row').nth(2)).toHaveText('1200<b>');
  await expect(page.getByText('<i>logged', { exact: true })).toBeVisible();
  await expect(page.getByText('<a> <b /> </a>')).toBeVisible();
  await expect(page.getByRole('img', { name: /rating by name/ }).locator('rect')).toHaveCount(6);
  await expect(page.getByText('more than one element')).toBeVisible();
});
