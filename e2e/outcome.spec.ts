import { expect } from './playground.ts';
import { test } from './shared-page.ts';

const manyDumps = 'for (let n = 1; n <= 300; n++) movies.take(2).dump(`Dump ${n}`);';

test('a failed run is marked on every tab, and the mark leads to the error', async ({
  lab,
  page,
}) => {
  await lab.open(`${manyDumps}\nmovies.single();`);
  await lab.tab('JavaScript');
  await expect(page.getByRole('status', { name: 'Outcome' })).toContainText('The run failed.');
  await lab.button('Show the error').click();
  await expect(lab.results.getByText(/more than one element/)).toBeInViewport();

  await lab.open('1');
  await expect(page.getByRole('status', { name: 'Outcome' })).toBeEmpty();
});

test('a stopped run is marked', async ({ lab, page }) => {
  await lab.start(`${manyDumps} await new Promise(() => {});`);
  await expect(lab.results).toContainText('Dump 1');
  await lab.button('Stop').click();
  await expect(page.getByRole('status', { name: 'Outcome' })).toContainText('was stopped');
  await lab.button('Show how far it got').click();
  await expect(lab.results.getByText('Stopped.')).toBeInViewport();
});

test('a slow rerun keeps the scroll, and another snippet starts at the top', async ({ lab }) => {
  const slow = `await new Promise(resolve => setTimeout(resolve, 200)); ${manyDumps}`;
  const scrollTop = () => lab.results.evaluate(element => element.scrollTop);
  await lab.open(slow);
  await lab.results.evaluate(element => element.scrollTo(0, 1500));
  await lab.run();
  await expect.poll(scrollTop).toBe(1500);
  await lab.open(manyDumps);
  expect(await scrollTop()).toBe(0);
});

test('a tab shows only when the snippet gives it something', async ({ lab, page }) => {
  const tabs = page.getByRole('tablist', { name: 'Output' }).getByRole('tab');
  await lab.open('1 + 1');
  await expect(tabs).toHaveText(['Results', 'JavaScript']);
  await lab.open('from e in db.employees select e.name');
  await expect(tabs).toHaveText(['Results', 'Trace', 'Method syntax', 'SQL', 'JavaScript']);

  await lab.tab('SQL');
  await lab.run();
  await expect(page.getByRole('tab', { name: 'SQL', selected: true })).toBeVisible();
  await lab.replaceCode('movies.count()');
  await lab.run();
  await expect(page.getByRole('tab', { name: 'Results', selected: true })).toBeVisible();
  await expect(tabs).toHaveText(['Results', 'Trace', 'JavaScript']);

  await lab.tab('Trace');
  await lab.replaceCode('6 * 7');
  await lab.run();
  await expect(lab.results).toHaveText('42');
});

test("an error's link follows its line through edits", async ({ lab, page }) => {
  await lab.open(`let a;\nthrow 'boom';`);
  await lab.results.getByRole('button', { name: 'line 2' }).click();
  await expect(lab.editor).toBeFocused();
  await page.keyboard.press('ControlOrMeta+Home');
  await page.keyboard.type('// New\n');
  await expect(lab.results.getByRole('button', { name: 'line 3' })).toBeVisible();
  await lab.replaceCode('let a;');
  await expect(lab.results).toContainText('a line since removed');
});
