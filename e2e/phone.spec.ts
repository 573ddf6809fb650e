import type { Page } from '@playwright/test';
import { expect, test } from './playground.ts';

test.use({ viewport: { width: 320, height: 640 }, hasTouch: true });

const showPane = (page: Page, name: string) => page.getByRole('radio', { name }).click();

/** The controls in view that are too small for a finger, and the parts that are wider than the screen. */
function findFaults(page: Page): Promise<string[]> {
  return page.evaluate(() => {
    const shown = (selector: string) =>
      [...document.querySelectorAll(selector)].filter(
        element => element.checkVisibility() && !element.closest('[inert], .monaco-editor'),
      );
    const small = shown(
      'button:not(.link-button), a, .input, .switch, [role=tab], [role^=menuitem]',
    )
      .filter(element => {
        const { width, height } = element.getBoundingClientRect();
        // Controls for screen readers alone are one pixel wide.
        return element.parentElement!.clientWidth !== 1 && Math.min(width, height) < 44;
      })
      .map(element => `Too small: ${element.outerHTML.slice(0, 120)}`);
    const wide = shown(
      'html, .header, .pane-bar, .output-tabs, .layer, .side-panel, .popover, .help, .task',
    )
      .filter(({ scrollWidth, clientWidth }) => scrollWidth > clientWidth)
      .map(element => `Too wide: ${element.outerHTML.slice(0, 120)}`);
    return [...small, ...wide];
  });
}

test('at 320 px a switch shows one pane, and everything fits a finger', async ({ lab, page }) => {
  const expectNoFaults = async (where: string) =>
    expect.soft(await findFaults(page), where).toEqual([]);

  await lab.visit();
  await expect(lab.code).toBeInViewport();
  for (const name of ['Run', 'Stop', 'Share', 'Help', 'Settings']) {
    await expect(lab.button(name)).toBeInViewport({ ratio: 1 });
  }
  await expectNoFaults('Code');

  for (const name of ['Share', 'Help', 'Settings']) {
    await lab.button(name).click();
    await expect(page.locator('.popover')).toBeInViewport({ ratio: 1 });
    await expectNoFaults(name);
    await page.keyboard.press('Escape');
  }

  await lab.run();
  await expect(lab.results.getByRole('table').first()).toBeInViewport();
  await expectNoFaults('Results');
  await expect(await lab.tab('JavaScript')).toContainText('movies');

  await showPane(page, 'Library');
  for (const name of ['Data', 'My snippets', 'Reference', 'Samples', 'Exercises']) {
    await expect(await lab.tab(name)).not.toBeEmpty();
    await expectNoFaults(name);
  }
  await page.getByRole('tabpanel', { name: 'Exercises' }).getByRole('link').first().click();
  await expect(page.getByRole('radio', { name: 'Code' })).toBeChecked();
  await expect(lab.button('Check')).toBeVisible();
  await expectNoFaults('An exercise');
});

test('turning the screen keeps undo, and leaves the editor room', async ({ lab, page }) => {
  await lab.open('1');
  await lab.append('23');
  const editor = page.locator('.monaco-editor').first();

  await page.setViewportSize({ width: 844, height: 390 });
  await expect.poll(async () => (await editor.boundingBox())!.width).toBeGreaterThan(700);
  expect((await editor.boundingBox())!.height).toBeGreaterThan(240);

  // A tablet's width has all three panes.
  await page.setViewportSize({ width: 1024, height: 768 });
  await expect(lab.results).toBeVisible();
  await expect
    .poll(async () => (await page.locator('.sidebar').boundingBox())!.width)
    .toBeCloseTo(296, -1);

  await page.setViewportSize({ width: 320, height: 640 });
  await expect(lab.results).toBeHidden();
  await lab.editor.press('ControlOrMeta+Z');
  await expect(lab.code).toHaveText('1');
});
