import type { Page } from '@playwright/test';
import { expect, test } from './playground.ts';

const addFixture = (page: Page, fileName: string) =>
  page.getByLabel('Add data file').setInputFiles(`src/app/files/testing/fixtures/${fileName}`);

test('a workbook keeps its durations, and a note turns them into hours', async ({ lab, page }) => {
  await lab.open(`files.hours.select(row => row.worked).toArray().join(' + ')`);
  await addFixture(page, 'hours.xlsx');
  await expect(lab.button('files.hours 3 rows')).toBeVisible();
  await lab.run();
  await expect(lab.results).toContainText('07:30:00 + 26:00:00 + 41:15:00');

  await lab.button('Read as hours').click();
  await expect(lab.button('Read as hours')).toBeHidden();
  await lab.run();
  await expect(lab.results).toContainText('7.5 + 26 + 41.25');
});

test('an XML file shows its document, and can keep all whitespace', async ({ lab, page }) => {
  await lab.open('`${files.book.document?.declaration?.encoding} ${files.book.nodes().count()}`');
  await addFixture(page, 'book.xml');
  await expect(lab.button('files.book XML')).toBeVisible();
  await lab.run();
  await expect(lab.results).toContainText('UTF-8 3');

  await lab.button('Change how files.book is read').click();
  const dialog = page.getByRole('dialog');
  await expect(dialog).toContainText('<!-- licence header -->');
  await dialog.getByRole('switch', { name: 'Keep all whitespace' }).press('Space');
  await expect(dialog.getByRole('switch', { name: 'Keep all whitespace' })).toBeChecked();
  await expect(dialog.getByRole('progressbar')).toBeHidden();
  await lab.button('Close').click();
  await lab.run();
  await expect(lab.results).toContainText('UTF-8 7');
});
