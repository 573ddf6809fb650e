import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { expect } from './playground.ts';
import { test } from './shared-page.ts';

const problemsOf = (page: Page) => page.getByRole('region', { name: 'Problems' });
const hintsOf = (page: Page) => page.getByRole('list', { name: 'Hints' });

/** Takes the first quick fix in the menu, which must be the one named. */
async function acceptFix(page: Page, title: string) {
  await expect(page.getByRole('option', { name: title })).toBeVisible();
  await page.keyboard.press('Enter');
}

test('a hint is marked, listed apart from problems, fixed and undone', async ({ lab, page }) => {
  await lab.open('from s in students\nwhere s.subjects.count() === 0\nselect s.name');
  await expect(hintsOf(page).getByRole('listitem')).toHaveText([/stops at the first.*Line 2/]);
  await expect(problemsOf(page)).toContainText('No problems · 1 hint');
  await expect(page.locator('.squiggly-info')).toHaveCSS('border-bottom-style', 'dotted');
  const { violations } = await new AxeBuilder({ page }).include('.problems').analyze();
  expect(violations).toEqual([]);

  await lab.hover('count');
  await expect(page.getByRole('tooltip').filter({ hasText: 'stops at the first' })).toBeVisible();

  await lab.button('Fix line 2, column 18').press('Enter');
  await acceptFix(page, 'Ask with !any()');
  await expect(lab.code).toContainText('where !s.subjects.any()');
  await expect(hintsOf(page)).toBeHidden();

  await page.keyboard.press('ControlOrMeta+Z');
  await expect(lab.code).toContainText('where s.subjects.count() === 0');
  await expect(hintsOf(page)).toBeVisible();
});

test('pasted C# is explained, and corrected in one go', async ({ lab, page }) => {
  await lab.open('movies.Where(m => m.Rating === 5).Count().Dump("Top rated");');
  await expect(problemsOf(page).getByRole('listitem')).toHaveText([/C#’s Where is where here/]);

  await expect(lab.button('Fix line 1, column 8')).toBeVisible();
  await problemsOf(page).getByRole('button', { name: /Where/ }).click();
  await page.keyboard.press('ControlOrMeta+.');
  await expect(page.getByRole('option', { name: 'Change to where' })).toBeVisible();
  await page.keyboard.press('ArrowDown');
  await acceptFix(page, 'Change all 4 C# names');
  await expect(problemsOf(page)).toContainText('No problems');
  await lab.run();
  await expect(lab.results).toContainText('Top rated');
  await expect(lab.results.getByText('2', { exact: true })).toBeVisible();
});
