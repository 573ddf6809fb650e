import type { Page } from '@playwright/test';
import { expect, test as freshTest } from './playground.ts';
import { test } from './shared-page.ts';

const problemsOf = (page: Page) => page.getByRole('region', { name: 'Problems' });

test('completion and signature help know the operators, dump and the data', async ({
  lab,
  page,
}) => {
  await lab.open('// Empty\n');
  await lab.append('movi');
  await expect(page.getByRole('option', { name: /^movies/ })).toBeVisible();
  await page.keyboard.press('Tab');
  await page.keyboard.type('.orderByDesc');
  await expect(page.getByRole('option', { name: /^orderByDescending/ })).toBeVisible();
  await page.keyboard.press('Tab');
  await page.keyboard.type('(');
  await expect(page.locator('.parameter-hints-widget')).toContainText(
    'keySelector: (element: Movie)',
  );
  await page.keyboard.type('m => m.rating).dum');
  await expect(page.getByRole('option', { name: /^dump/ })).toBeVisible();
  await page.keyboard.press('Tab');
  await expect(lab.code).toContainText('movies.orderByDescending(m => m.rating).dump');
});

test('hover gives the type and the description of a data set', async ({ lab, page }) => {
  await lab.open('movies.nope');
  // Until the type checker has answered, the editor still redraws the line under the mouse.
  await expect(problemsOf(page)).toContainText("'nope' does not exist");
  await lab.hover('movies');
  await expect(page.getByRole('tooltip').filter({ hasText: 'Movie[]' })).toContainText('Six films');
});

test('problems are listed as text, and clicking one goes to its place', async ({ lab, page }) => {
  await lab.open('const best = movies.first();\nbest.ratingg;\n// The end');
  await problemsOf(page)
    .getByRole('button', { name: /'ratingg' does not exist.*Line 2, column 6/ })
    .click();
  await expect(lab.editor).toBeFocused();
  await page.keyboard.press('End');
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.press('Backspace');
  await expect(problemsOf(page)).toContainText('No problems');
});

test('Ctrl+Enter runs the latest text, and adds no line', async ({ lab, page }) => {
  await lab.open('1 + 1');
  await lab.append('0');
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect(lab.results).toContainText('11');
  await expect(lab.code.locator('.view-line')).toHaveCount(1);
});

test('fast typing loses nothing, and undo outlasts a look at another snippet', async ({
  lab,
  page,
}) => {
  await lab.open('// One');
  const typed = ' the quick brown fox jumps over the lazy dog';
  await lab.append(typed);
  await expect(lab.code).toHaveText(`// One${typed}`);

  await lab.open('// Two');
  await expect(lab.code).toHaveText('// Two');
  await page.goBack();
  await expect(lab.code).toHaveText(`// One${typed}`);
  await lab.editor.focus();
  await page.keyboard.press('ControlOrMeta+Z');
  await expect(lab.code).toHaveText(`// One${typed.replace(' dog', '')}`);
});

test('Tab indents, and leaves the editor after Escape', async ({ lab, page }) => {
  await lab.open('// Code\n');
  await lab.append('');
  await expect(page.getByText('then Tab leaves the editor')).toBeVisible();
  await page.keyboard.press('Tab');
  await expect(lab.editor).toBeFocused();
  await page.keyboard.press('Escape');
  await page.keyboard.press('Tab');
  await expect(lab.editor).not.toBeFocused();
});

freshTest(
  'without the editor the code still shows and runs, and the download can be tried again',
  async ({ lab, page }) => {
    await page.route('**/snippet-editor-*.js', route => route.abort());
    await lab.open('6 * 7 // Shown plain');
    await expect(page.getByText('6 * 7 // Shown plain')).toBeVisible();
    await expect(lab.results).toContainText('42');

    await page.unrouteAll();
    await lab
      .notice('The editor could not be loaded')
      .getByRole('button', { name: 'Try again' })
      .click();
    await expect(lab.code).toContainText('6 * 7');
  },
);

freshTest('so can that of the type checker', async ({ lab, page, context }) => {
  await context.route('**/service.worker-*.js', route => route.abort());
  await lab.open('movies.nope');
  const notice = lab.notice('Completion and type checks could not be loaded');
  await expect(notice).toBeVisible();

  await context.unrouteAll();
  await notice.getByRole('button', { name: 'Try again' }).click();
  await expect(problemsOf(page)).toContainText("'nope' does not exist");
  await expect(notice).toBeHidden();
});

test('signature help leaves the arrows to the cursor, and closes on Run', async ({ lab, page }) => {
  await lab.open('// First\n');
  await lab.append('movies.count(');
  const help = page.locator('.parameter-hints-widget');
  await expect(help).toBeVisible();
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect(help).toBeHidden();

  await page.keyboard.press('ControlOrMeta+Shift+Space');
  await expect(help).toBeVisible();
  await page.keyboard.press('ArrowUp');
  await page.keyboard.type('!');
  await expect(lab.code).toContainText('// First!');
});

test('the right-click menu has a background, and Format lays out a chain', async ({
  lab,
  page,
}) => {
  await lab.open('movies.where(m=>m.rating>4).orderBy(m=>m.name).select(m=>m.name).dump()');
  await expect(problemsOf(page)).toContainText('No problems');
  await lab.code.click({ button: 'right' });
  await expect(
    page.locator('.monaco-scrollable-element', { has: page.getByRole('menu') }),
  ).toHaveCSS('background-color', 'rgb(255, 255, 255)');
  await page.getByRole('menuitem', { name: /^Format Document/ }).hover();
  await page.keyboard.press('Enter');
  await expect(lab.code.locator('.view-line')).toHaveCount(6);
});

test('hover works after the right-click menu has closed', async ({ lab, page }) => {
  await lab.open('movies');
  await expect(problemsOf(page)).toContainText('No problems');
  await lab.code.click({ button: 'right' });
  await page.getByRole('menuitem', { name: /^Format Document/ }).hover();
  await page.keyboard.press('Escape');
  await expect(page.getByRole('menu')).toBeHidden();
  await lab.hover('movies');
  await expect(page.getByRole('tooltip').filter({ hasText: 'Movie[]' })).toBeVisible();
});

test('a block is indented by two, and a name in any script has one colour', async ({
  lab,
  page,
}) => {
  await lab.open('let größe_名前;\n');
  // The rules for indenting load with the colours.
  await expect(lab.code.getByText('let', { exact: true })).not.toHaveCSS(
    'color',
    'rgb(28, 32, 41)',
  );
  await lab.append('');
  await page.keyboard.press('Escape');
  await page.keyboard.type('{\n1');
  await expect.poll(() => lab.code.innerText()).toMatch(/^\s{2}1$/m);
  await expect(lab.code.getByText('größe_名前')).toHaveCSS('color', 'rgb(28, 32, 41)');
});
