import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { expect, linkTo, test } from './playground.ts';

const everything = `
  console.warn('careful', { a: 1 });
  (from s in students where s.age > 18 group s by s.standardId).dump('Groups');
  db.employees.where(e => e.age > 30).dump('SQL');
  orders.take(300).dump('Long');
  XElement.parse('<a b="c"><d>e</d></a>').dump('XML');
  movies.chart({ x: m => m.name, y: m => m.rating });
  const wrong: number = '';
  movies.single();`;

async function expectNothingSerious(page: Page, where: string) {
  // The sandbox's frame shows nothing, and axe could not enter it.
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().exclude('iframe').analyze();
  const serious = violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map(node => `${id}: ${node.html.slice(0, 160)}`));
  expect.soft(serious, where).toEqual([]);
}

for (const colorScheme of ['light', 'dark'] as const) {
  test(`axe finds nothing serious in any panel, ${colorScheme}`, async ({ lab, page }) => {
    test.slow();
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    await lab.open(everything);
    await expect(page.getByRole('button', { name: /not assignable/ })).toBeVisible();
    await lab.button('Timing details').click();

    for (const [side, output] of [
      ['Samples', 'Results'],
      ['Exercises', 'Trace'],
      ['Reference', 'Method syntax'],
      ['My snippets', 'SQL'],
      ['Data', 'JavaScript'],
    ]) {
      await expect(await lab.tab(side)).not.toBeEmpty();
      await expect(await lab.tab(output)).not.toBeEmpty();
      await lab.idle();
      await expectNothingSerious(page, `${side} and ${output}`);
    }

    await (await lab.tab('Exercises')).getByRole('link').first().click();
    await expect(lab.button('Check')).toBeVisible();
    await lab.button('Share').click();
    await expect(page.getByRole('dialog')).toBeVisible();
    await expectNothingSerious(page, 'an exercise and Share');
  });
}

test('the keyboard reaches Run, leaves the editor, and finds the shortcuts', async ({
  lab,
  page,
}) => {
  await lab.open('1');
  await lab.append(' + 1');
  await page.keyboard.press('Escape');
  await page.keyboard.press('Tab');
  await expect(lab.editor).not.toBeFocused();
  await expect(lab.code).toHaveText('1 + 1');

  await lab.button('Run').focus();
  await expect(lab.button('Run')).toHaveCSS('outline-style', 'solid');
  await page.keyboard.press('Enter');
  await expect(lab.results).toHaveText('2');

  await lab.start('for (;;);');
  await lab.editor.press('ControlOrMeta+Shift+X');
  await expect(lab.results).toContainText('Stopped');

  await lab.button('Settings').press('ArrowUp');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('dialog', { name: 'Keyboard shortcuts' })).toContainText(
    'Leave the editor',
  );
});

test('at 375 px a switch shows one pane, and nothing is out of reach', async ({ lab, page }) => {
  await page.setViewportSize({ width: 375, height: 667 });
  await lab.visit();
  await expect(lab.code).toBeInViewport();
  for (const name of ['Run', 'Stop', 'Share', 'Settings']) {
    await expect(lab.button(name)).toBeInViewport({ ratio: 1 });
  }

  await lab.run();
  await expect(lab.results.getByRole('table').first()).toBeInViewport();
  await expect(await lab.tab('JavaScript')).toContainText('movies');

  await page.getByRole('radio', { name: 'Library' }).click();
  await page.getByRole('link', { name: 'Welcome to LINQ Lab' }).click();
  await expect(page.getByRole('radio', { name: 'Code' })).toBeChecked();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
});

test("Share's markup embeds just the editor and the results", async ({ lab, page, baseURL }) => {
  await lab.visit(linkTo('6 * 7', 'A "quoted" [title]'));
  await lab.button('Share').click();
  await expect(page.getByRole('textbox', { name: 'Markdown' })).toHaveValue(
    /^\[A "quoted" \\\[title\\\]\]\(http.*\/v1\)$/,
  );
  const markup = await page.getByRole('textbox', { name: 'Embed' }).inputValue();

  await page.goto(`${baseURL}icons/192.png`);
  await page.evaluate(html => (document.body.innerHTML = html), markup);
  const embed = page.getByTitle('A "quoted" [title]').contentFrame();
  await expect(embed.getByRole('region', { name: 'Results' })).toHaveText('42');
  await expect(embed.getByRole('textbox', { name: 'Code' })).toBeAttached();
  await expect(embed.getByRole('tab', { name: 'Samples' })).toHaveCount(0);
});
