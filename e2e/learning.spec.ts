import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { expect, Playground, test } from './playground.ts';

const verdictOn = (page: Page) => page.getByRole('status', { name: 'Verdict' });
const exerciseList = (page: Page) => page.getByRole('navigation', { name: 'Exercises' });

async function expectAccessible(page: Page, selector: string) {
  const { violations } = await new AxeBuilder({ page })
    .setLegacyMode()
    .options({ iframes: false })
    .include(selector)
    .analyze();
  expect(violations).toEqual([]);
}

test('an exercise is tried, refused with reasons, solved and remembered', async ({ lab, page }) => {
  await lab.visit();
  await lab.tab('Exercises');
  await exerciseList(page).getByRole('link', { name: 'Your first where' }).click();
  const card = page.getByRole('region', { name: 'Exercise', exact: true });
  await expect(card).toContainText('Keep the movies whose rating is above 4.5.');
  await expect(page.getByRole('switch', { name: 'Allow network' })).toHaveCount(0);

  await lab.button('Check').click();
  await expect(verdictOn(page)).toContainText('Not yet. 2 elements should not be there.');
  const marks = page.getByRole('table', { name: 'Expected and actual' }).getByRole('mark');
  await expect(marks).toHaveText([/Titanic/, /Platoon/]);
  const heightOf = async (selector: string) => (await page.locator(selector).boundingBox())!.height;
  expect(await heightOf('.editor-pane')).toBeGreaterThan(await heightOf('.task'));
  await lab.button('Hint').click();
  await expect(card).toContainText('says yes or no to each movie');
  await expectAccessible(page, '.task, .comparison-card, .sidebar');

  await lab.replaceCode(
    'movies.where(m => m.rating > 4.5)\n.take(4).skipWhile(m => m.rating > 4.7)',
  );
  await expect(verdictOn(page)).toContainText('changed since this check');
  await lab.button('Check').click();
  await expect(verdictOn(page)).toContainText('but not on data with ties');
  await lab.button('Show that data').click();
  await expect(page.getByRole('dialog')).toContainText('Night Train');
  await page.keyboard.press('Escape');
  await expect(page.getByRole('dialog')).toHaveCount(0);

  await expect(card).not.toContainText('A solution');
  await lab.button('Solution').click();
  await expect(card.getByRole('group', { name: 'A solution' })).toContainText('m.rating > 4.5');

  await lab.replaceCode(
    'const mine = from m in movies where m.rating > 4.5 select m;\nmine.dump();',
  );
  await lab.button('Check').click();
  await expect(verdictOn(page)).toContainText('Correct.');
  await expect(lab.results).toContainText('4 items');
  await expect(lab.results).toContainText('Terminator 2');

  await page.reload();
  await expect(page).toHaveURL(/#exercise\/top-rated$/);
  await expect(lab.code).toContainText('const mine');
  await expect(page.getByRole('progressbar', { name: 'Solved' })).toContainText(/1 of \d+/);
  await expect(
    exerciseList(page).getByRole('link', { name: 'Solved: Your first where' }),
  ).toBeVisible();

  await card.getByRole('link', { name: 'Next' }).click();
  await expect(page).toHaveTitle(/^Just the names/);
  await page.goBack();
  await expect(lab.code).toContainText('const mine');

  const snippets = await lab.tab('My snippets');
  await expect(snippets).toContainText('No snippets yet');
  await lab.button('Start over').click();
  await expect(lab.code).toContainText('Your query goes here');
  await snippets
    .getByRole('button', { name: 'Your first where (earlier attempt)', exact: true })
    .click();
  await expect(lab.code).toContainText('const mine');
  await expect(card).toHaveCount(0);
});

test('an exercise keeps an attempt in each language, and is checked in C#', async ({
  lab,
  page,
}) => {
  await lab.visit('#exercise/top-rated');
  await lab.replaceCode('// in TypeScript');
  const language = page.getByRole('combobox', { name: 'Language' });
  const card = page.getByRole('region', { name: 'Exercise', exact: true });

  await language.selectOption('C#');
  await expect(page).toHaveURL(/#exercise\/top-rated\/csharp$/);
  await expect(card).toContainText('whose Rating is above');
  await expect(lab.code).toContainText('.Dump();');
  await lab.replaceCode('movies.Where(m => m.Rating >= 4.6)');
  await lab.button('Check').click();
  await expect(verdictOn(page)).toContainText('but not on data with ties');
  await lab.button('Show that data').click();
  await expect(page.getByRole('dialog')).toContainText('ReleaseYear');
  await page.keyboard.press('Escape');
  await lab.replaceCode('movies.Where(m => m.Rating > 4.5)');
  await lab.button('Check').click();
  await expect(verdictOn(page)).toContainText('Correct.');

  await language.selectOption('TypeScript');
  await expect(lab.code).toContainText('// in TypeScript');
  await expect(card).toContainText('Solved in C#');
  await language.selectOption('C#');
  await expect(lab.code).toContainText('m.Rating > 4.5');
  await expect(exerciseList(page).getByRole('link', { name: 'Just the names' })).toHaveAttribute(
    'href',
    '#exercise/movie-names/csharp',
  );

  await lab.visit('#exercise/stay-lazy/csharp');
  await expect(card).toContainText('ShortNames');
  await lab.button('Check').click();
  await expect(
    page.getByRole('row', { name: /Names read by the call alone/ }).getByRole('mark'),
  ).toHaveText(['0', '26']);
});

test('a check survives an endless loop, and a second tab follows along', async ({
  lab,
  page,
  context,
}) => {
  await lab.visit('#exercise/nope');
  await expect(lab.notice('There is no exercise “nope”')).toBeVisible();

  await lab.visit('#exercise/stay-lazy');
  const other = new Playground(await context.newPage());
  await other.visit('#exercise/stay-lazy');
  await page.bringToFront();

  await lab.button('Check').click();
  await expect(
    page.getByRole('row', { name: /Names read by the call alone/ }).getByRole('mark'),
  ).toHaveText(['0', '26']);

  await lab.replaceCode('while (true);');
  await lab.button('Check').click();
  await lab.button('Cancel').click();
  await expect(verdictOn(page)).toBeEmpty();
  await lab.button('Check').click();
  await expect(verdictOn(page)).toContainText('still running after 10 seconds', {
    timeout: 60_000,
  });

  await lab.replaceCode(
    'const shortNames = (all: Enumerable<string>) =>\nall.where(n => n.length < 6);',
  );
  await lab.button('Check').click();
  await expect(verdictOn(page)).toContainText('Correct.');

  await other.page.bringToFront();
  await expect(other.code).toContainText('const shortNames');
  await expect(
    exerciseList(other.page).getByRole('link', { name: 'Solved: Read nothing yet' }),
  ).toBeVisible();
});

test('the reference finds an operator by another name, and runs its example', async ({
  lab,
  page,
}) => {
  await lab.visit();
  await lab.replaceCode('// my own work');
  const panel = await lab.tab('Reference');
  await panel.getByRole('searchbox', { name: 'Search operators' }).fill('flatMap');
  await panel.getByRole('button', { name: /^selectMany like flatMap/ }).click();

  const dialog = page.getByRole('dialog', { name: 'selectMany' });
  await expect(dialog.getByRole('definition')).toContainText([/^Lazy/, 'SelectMany']);
  await expect(dialog.getByRole('group', { name: 'Signatures' })).toContainText('resultSelector');
  await expectAccessible(page, '.operator-entry');
  await lab.code.click();
  await expect(lab.editor).toBeFocused();
  await expect(dialog).toBeVisible();

  await lab.button('Run the example').click();
  await expect(lab.results.getByRole('cell')).toContainText(['to', 'be', 'or', 'not']);
  await page.goBack();
  await expect(lab.code).toContainText('my own work');

  await page.getByRole('combobox', { name: 'Language' }).selectOption('C#');
  await panel.getByRole('button', { name: /^SelectMany like flatMap/ }).click();
  await expect(page.getByRole('group', { name: 'Signatures' })).toContainText(
    'IEnumerable<TResult> SelectMany<TSource, TResult>(',
  );
  await lab.button('Run the example').click();
  await expect(lab.code).toContainText('lines.SelectMany');
  await expect(lab.results.getByRole('cell')).toContainText(['to', 'be', 'or', 'not']);
});

test('a comparison is in sight on a low screen, and one tap away on a phone', async ({
  lab,
  page,
}) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await lab.visit('#exercise/top-rated');
  await lab.button('Check').click();
  const comparison = page.getByRole('table', { name: 'Expected and actual' });
  await expect(comparison.getByRole('row').nth(5)).toBeInViewport({ ratio: 1 });
  await expect(lab.button('Show the comparison')).toBeHidden();

  await page.setViewportSize({ width: 320, height: 640 });
  await lab.button('Show the comparison').click();
  await expect(comparison.getByRole('mark').first()).toBeVisible();
  await page.getByRole('radio', { name: 'Code' }).click();
  await lab.button('Hide this feedback').click();
  await expect(page.locator('.comparison-card')).toHaveCount(0);
});
