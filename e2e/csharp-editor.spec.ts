import type { Page } from '@playwright/test';
import { expect } from './playground.ts';
import { test } from './shared-page.ts';

const csharp = { language: 'csharp' };
const problemsOf = (page: Page) => page.getByRole('region', { name: 'Problems' });

test('a query is completed as it is typed, and var shows its type', async ({ lab, page }) => {
  await lab.open('var best = from m in movies select m', csharp);
  await expect(problemsOf(page)).toContainText('CS1002');
  await lab.append('.Rat');
  await expect(page.getByRole('option', { name: /^Rating/ })).toBeVisible();
  await page.keyboard.press('Tab');
  await page.keyboard.type(';');
  await expect(problemsOf(page)).toContainText('No problems');
  await lab.hover('var');
  await expect(page.getByRole('tooltip').filter({ hasText: 'IEnumerable<double>' })).toBeVisible();
});

test('a missing class is written from its uses', async ({ lab, page }) => {
  await lab.open('new Pupil { Id = 1, Name = "Ann" }', csharp);
  await lab.button('Fix line 1, column 5').press('Enter');
  await expect(page.getByRole('option', { name: 'Write class Pupil from its uses' })).toBeVisible();
  await page.keyboard.press('Enter');
  await expect(problemsOf(page)).toContainText('No problems');
  await lab.run();
  await expect(lab.results).toContainText(/Pupil.*Ann/s);
});

test('strings of every kind and query words are coloured', async ({ lab, page }) => {
  await lab.open(
    `var group = $$"""
  raw "text" {kept} {{null}}
  """ + $"{(true ? 1 : 2):N0} plain" + @"c:\\";
dynamic after = from größe in @group select größe;`,
    csharp,
  );
  await expect(problemsOf(page).getByRole('img', { name: 'unsupported' })).toBeVisible();
  const colourOf = (word: string) =>
    lab.code
      .getByText(word)
      .first()
      .evaluate(element => getComputedStyle(element).color);
  await expect(async () => {
    const [keyword, text] = [await colourOf('true'), await colourOf('plain')];
    expect(await colourOf('select')).toBe(keyword);
    expect(await colourOf('null')).toBe(keyword);
    expect(await colourOf('kept')).toBe(text);
    expect([keyword, text]).not.toContain(await colourOf('group'));
    expect([keyword, text]).not.toContain(await colourOf('after'));
  }).toPass();
});
