import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import writeXlsxFile from 'write-excel-file/node';
import { expect, test } from './playground.ts';

const pick = (page: Page, name: string, content: string | Buffer) =>
  page
    .getByLabel('Add data file')
    .setInputFiles({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) });

test('a file is typed, queried, read anew, kept, and named when it is missing', async ({
  lab,
  page,
}) => {
  await lab.open('files.sales.sum(s => s.price)');
  await expect(lab.results).toContainText('There is no file files.sales');

  const csv = 'Verkäufe\r\nzip;price;day\r\n01067;1.234,5;03/04/2025\r\n20095;2;05/06/2025\r\n';
  await pick(page, 'sales.csv', Buffer.from(csv, 'latin1'));
  await lab.run();
  await expect(lab.results).toContainText(/1,?236\.5/);
  const panel = page.getByRole('tabpanel', { name: 'Data' });
  await expect(panel).toContainText('CSV, Windows-1252, semicolon-separated');
  await expect(panel).toContainText('may have the day or the month first');

  await lab.button('Change how files.sales is read').click();
  const dialog = page.getByRole('dialog', { name: 'How files.sales is read' });
  await dialog.getByRole('combobox', { name: 'day' }).selectOption('day-first');
  await expect(dialog).toContainText('2025-04-03');
  expect((await new AxeBuilder({ page }).include('.modal').analyze()).violations).toEqual([]);
  await lab.button('Close').click();

  await lab.button('Share').click();
  await expect(lab.notice('This snippet needs files.sales')).toBeVisible();

  await page.reload();
  await lab.open('`month ${files.sales.shift()!.day.getMonth() + 1}`');
  await lab.run();
  await expect(lab.results).toContainText('month 4');
  await lab.append(';files.sales[0].');
  await expect(
    page.getByRole('option', { name: /^price/ }).or(page.getByRole('listitem', { name: /^price/ })),
  ).toBeVisible();
});

test('files are dropped, pasted, replaced, renamed and removed, and nothing is lost', async ({
  lab,
  page,
}) => {
  await lab.visit('#sample/query-a-file');
  await expect(lab.results).toContainText('01067');

  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(['[{"n":1}]'], 'items.json'));
    return transfer;
  });
  await lab.results.dispatchEvent('drop', { dataTransfer });
  await expect(lab.button('files.items 1 row')).toBeVisible();

  await pick(page, 'items.csv', 'n\n1\n"2');
  await expect(lab.notice('The quote that opens on line 3 is never closed')).toBeVisible();
  await pick(page, 'items.xlsx', await writeXlsxFile([['n'], [1], [2]]).toBuffer());
  await expect(lab.button('files.items2 2 rows')).toBeVisible();
  await lab.button('Replace').click();
  await expect(lab.button('files.items 2 rows')).toBeVisible();
  await lab.notice('Replaced').getByRole('button', { name: 'Undo' }).click();
  await expect(lab.button('files.items 1 row')).toBeVisible();

  await lab.button('Paste').click();
  await page.getByRole('textbox', { name: /^Cells/ }).fill('a\tb\n3\t4');
  await lab.button('Add').click();
  await lab.button('Actions for files.pasted').click();
  await page.getByRole('menuitem', { name: 'Rename' }).click();
  const name = page.getByRole('textbox', { name: 'Name', exact: true });
  await name.fill('items');
  await expect(page.getByText('files.items is taken.', { exact: true })).toBeVisible();
  await name.fill('cells');
  await name.press('Enter');

  await lab.button('Actions for files.cells').click();
  await page.getByRole('menuitem', { name: 'Remove' }).click();
  await expect(lab.button('files.cells 1 row')).toBeHidden();
  await lab.notice('Removed').getByRole('button', { name: 'Undo' }).click();
  await pick(page, 'shelf.xml', '<shelf><book>Emma</book></shelf>');
  await lab.open('`${files.cells[0].b}, ${files.items2.length}, ${files.shelf.value}`');
  await expect(lab.results).toContainText('4, 2, Emma');
  expect((await new AxeBuilder({ page }).include('.sidebar').analyze()).violations).toEqual([]);
});

test('a note offers the other reading, and Replace keeps that choice', async ({ lab, page }) => {
  await lab.open('`sum ${files.offer.sum(r => r.Betrag)}`');
  await pick(page, 'offer.csv', 'Pos;Betrag\n1.1;12.500\n1.2;8.250\nSumme;20.750');
  const notes = page.getByRole('list', { name: 'Notes on this file' });
  await expect(notes).toContainText('Left out as a total');
  await expect(notes).toContainText('Betrag: A decimal comma was assumed');
  await lab.run();
  await expect(lab.results).toContainText('sum 20750');

  await lab.button('Read as 12.5').click();
  await expect(notes).not.toContainText('Betrag');
  await lab.run();
  await expect(lab.results).toContainText('sum 20.75');

  await pick(page, 'offer.csv', 'Betrag;Pos\n1.500;1.1\n2.250;1.2');
  await lab.button('Replace').click();
  await expect(lab.notice('Replaced files.offer.')).toBeVisible();
  await lab.run();
  await expect(lab.results).toContainText('sum 3.75');
});
