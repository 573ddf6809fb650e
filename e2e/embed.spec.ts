import type { Page } from '@playwright/test';
import { expect, linkTo, test } from './playground.ts';

/** Shows a long page of the app's own origin, with this markup in a column at its top. */
async function showHostPage(page: Page, markup: string, width: number) {
  await page.route('**/host.html', route =>
    route.fulfill({
      contentType: 'text/html',
      body: `<!doctype html><div style="width: ${width}px; height: 3000px">${markup}</div>`,
    }),
  );
  await page.goto('./host.html');
}

test("Share's markup embeds just the editor and the results", async ({ lab, page }) => {
  await lab.visit(linkTo('6 * 7', 'A "quoted" [title]'));
  await lab.button('Share').click();
  await expect(page.getByRole('textbox', { name: 'Markdown' })).toHaveValue(
    /^\[A "quoted" \\\[title\\\]\]\(http.*\/v1\)$/,
  );
  await showHostPage(page, await page.getByRole('textbox', { name: 'Embed' }).inputValue(), 400);

  const embed = page.getByTitle('A "quoted" [title]').contentFrame();
  await expect(embed.getByRole('region', { name: 'Results' })).toHaveText('42');
  await expect(embed.getByText('42')).toBeInViewport();
  await expect(embed.getByRole('textbox', { name: 'Code' })).toBeAttached();
  await expect(embed.getByRole('tab', { name: 'Samples' })).toHaveCount(0);

  await embed.locator('.monaco-editor').hover();
  await page.mouse.wheel(0, 200);
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);
});

test("an embed neither shows nor changes the visitor's work", async ({ lab, page, context }) => {
  await lab.open('"mine"');
  await lab.append(' + 1');
  await lab.visit();
  const stored = await context.storageState({ indexedDB: true });

  await lab.visit(`?embed${linkTo('1').slice(0, -6)}`);
  await expect(lab.notice('cut short')).toBeVisible();
  await expect(lab.code).toHaveText('');

  await lab.visit(`?embed${linkTo('1')}`);
  await lab.append(' + 2');
  await page.getByText('Run as you type').click();
  await expect(lab.results).toHaveText('3');
  await expect(page.getByText('Not saved')).toBeVisible();
  await page.reload();
  await expect(lab.results).toHaveText('1');
  expect(await context.storageState({ indexedDB: true })).toEqual(stored);
});
