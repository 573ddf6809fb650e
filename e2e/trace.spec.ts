import AxeBuilder from '@axe-core/playwright';
import type { Locator } from '@playwright/test';
import { expect } from './playground.ts';
import { test } from './shared-page.ts';

const cells = (panel: Locator, stage: string) =>
  panel.getByRole('list', { name: stage, exact: true }).getByRole('button');
const narration = (panel: Locator) => panel.getByRole('status', { name: 'What happens' });

test('a query is stepped through, and an element followed, by keyboard', async ({ lab, page }) => {
  await lab.open('movies.where(m => m.rating > 4.5).select(m => m.releaseYear).take(2)');
  const panel = await lab.tab('Trace');
  const highlight = page.locator('.editor-highlight');
  await expect(narration(panel)).toHaveText('Done: 3 of the 6 in movies read, and 2 came out.');
  await expect(cells(panel, 'where').first()).toHaveAccessibleName(/Titanic dropped/);
  await expect(cells(panel, 'movies').last()).toContainText('never read');
  await expect(panel.getByText('3 in, 2 out')).toBeVisible();
  for (const colorScheme of ['dark', 'light'] as const) {
    await page.emulateMedia({ colorScheme });
    expect((await new AxeBuilder({ page }).include('.trace').analyze()).violations).toEqual([]);
  }

  const slider = panel.getByRole('slider', { name: 'Step' });
  await slider.press('Home');
  await expect(cells(panel, 'where')).toHaveCount(0);
  await slider.press('ArrowRight');
  await lab.button('Next step').press('Enter');
  await expect(narration(panel)).toHaveText('where drops Titanic: its test gives false.');
  await expect(highlight.first()).toBeVisible();

  await lab.button('Speed: 1×').press('Enter');
  await lab.button('Play').press('Enter');
  await expect(narration(panel)).toContainText('Done');
  await cells(panel, 'movies').first().focus();
  for (const key of ['ArrowDown', 'ArrowRight', 'Enter']) await page.keyboard.press(key);
  await expect(panel.getByRole('button', { pressed: true })).toHaveCount(4);
  await expect(panel.getByRole('region', { name: 'Followed element' })).toContainText(
    'name: "The Fifth Element"',
  );
  await expect(highlight.first()).toBeVisible();

  await lab.append(' ');
  await expect(panel.getByText('The code has changed since this trace.')).toBeVisible();
  await expect(highlight).toHaveCount(0);
  await lab.button('Trace it again').click();
  await expect(panel.getByText('The code has changed')).toBeHidden();
  await lab.button('Previous step').click();
  await expect(highlight.first()).toBeVisible();
  await lab.tab('Results');
  await expect(highlight).toHaveCount(0);
});

test('repeated, idle, failing and endless queries each say so', async ({ lab }) => {
  await lab.open('if (false) movies.count();');
  const panel = await lab.tab('Trace');
  await expect(panel.getByText('No query to trace')).toBeVisible();
  await lab.replaceCode(`const odd = [1, 2, 3].where(x => x % 2);
const idle = odd.select(x => -x);
odd.sum() + odd.count();
try { [{}].select(x => x.a.b).first(); } catch {}
Enumerable.infiniteSequence(0, 1).where(x => x < 0).first();`);
  await lab.button('Run').click();

  const queries = panel.getByRole('option');
  await expect(queries).toHaveText([
    /sum.*enumeration 1 of 2/,
    /count.*enumeration 2 of 2/,
    /threw/,
    /infiniteSequence/,
    /never enumerated/,
  ]);
  await queries.nth(3).click();
  await expect(narration(panel)).toHaveText(/^So far: [\d,]{5,} read/);
  await lab.button('Stop').click();
  await expect(panel.getByText('The run was stopped.')).toBeVisible();
  await expect(cells(panel, 'where')).toHaveCount(200);
  await queries.nth(2).click();
  await expect(narration(panel)).toContainText('select throws on {}: TypeError');
});

test('a parallel query is one stage', async ({ lab }) => {
  await lab.open(`const squares = [1, 2, 3].asParallel().asOrdered().select(n => [n, n].sum());
await squares.asSequential().where(n => n > 2).toArrayAsync();
await squares.sumAsync();`);
  const panel = await lab.tab('Trace');
  await expect(narration(panel)).toContainText('toArrayAsync returned [4, 6]');
  await expect(panel.getByRole('group', { name: 'Stages' }).getByRole('code')).toHaveText([
    '[1, 2, 3].asParallel().asOrdered().select(n => [n, n].sum())',
    'where(n => n > 2)',
    'toArrayAsync()',
  ]);
  await panel.getByRole('option').nth(1).click();
  await expect(narration(panel)).toHaveText('Done: sumAsync returned 12.');
  await expect(panel.getByRole('option')).toHaveCount(2);
});

test('a page of a sort shows the sort in order, under headings with whole words', async ({
  lab,
}) => {
  await lab.open('movies.orderByDescending(movie => movie.releaseYear).skip(2).take(2).toArray()');
  const panel = await lab.tab('Trace');
  await expect(cells(panel, 'orderByDescending')).toHaveText([
    /Avatar/,
    /Titanic/,
    /The Fifth Element/,
    /Terminator 2/,
    /My Neighbor Totoro/,
    /Platoon/,
  ]);
  await expect(cells(panel, 'skip').first()).toHaveAccessibleName(/Avatar dropped/);
  await expect(panel.getByText('4 in, 2 out')).toBeVisible();

  const headings = panel.getByRole('group', { name: 'Stages' }).getByRole('code');
  const brokenWords = await headings.evaluateAll(codes =>
    codes
      .flatMap(code => [...code.childNodes])
      .flatMap(node =>
        [...(node.textContent ?? '').matchAll(/\w+/g)].flatMap(({ 0: word, index }) => {
          const range = new Range();
          range.setStart(node, index);
          range.setEnd(node, index + word.length);
          return range.getClientRects().length > 1 ? word : [];
        }),
      ),
  );
  expect(brokenWords).toEqual([]);
});
