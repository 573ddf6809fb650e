import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { expect, test } from './playground.ts';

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

test('Help has the shortcuts and the differences from .NET', async ({ lab, page }) => {
  await lab.visit();
  await lab.button('Help').click();
  const help = page.getByRole('dialog', { name: 'Help' });
  await expect(help).toContainText('Leave the editor');
  await expect(help.getByRole('heading', { name: 'Equality and order' })).toBeVisible();
  await expectNothingSerious(page, 'Help');
});

test('the text size enlarges the code and the results, and lasts', async ({ lab, page }) => {
  await lab.open('movies.chart({ x: m => m.name, y: m => m.rating }); 6 * 7');
  const label = lab.results.getByRole('img').getByText('Avatar');
  const labelWidth = async () => (await label.boundingBox())?.width ?? 0;
  await expect(label).toBeVisible();
  const normalWidth = await labelWidth();
  await lab.button('Settings').click();
  await page.getByRole('menuitemradio', { name: 'Largest' }).click();
  await expect(lab.code).toHaveCSS('font-size', '22.1px');
  await expect.poll(async () => (await labelWidth()) / normalWidth).toBeGreaterThan(1.6);
  await page.reload();
  await expect(lab.code).toHaveCSS('font-size', '22.1px');
  await expect(lab.results.getByText('42')).toHaveCSS('font-size', '22.1px');
});
