import type { Browser, BrowserContextOptions, Page } from '@playwright/test';
import { test as freshTest, Playground } from './playground.ts';

/** What a test may leave behind on the page: its selections, messages and open parts. */
function viewOf(page: Page): Promise<string> {
  const marks = ['selected', 'expanded', 'pressed'].map(state => `[aria-${state}=true]`);
  const roles = ['alert', 'dialog', 'menu'].map(role => `[role=${role}]`);
  return page.locator([...marks, ...roles, ':checked'].join()).evaluateAll(elements =>
    elements
      .filter(element => !element.closest('.monaco-editor, .monaco-aria-container'))
      .map(element => element.getAttribute('aria-label') ?? element.textContent)
      .join('\n'),
  );
}

/** A loaded app that serves one test after another, for as long as it can be put back as it was. */
class SharedPage {
  #current?: { lab: Playground; view: string };

  async take(browser: Browser, options: BrowserContextOptions): Promise<Page> {
    if (!this.#current) {
      const lab = new Playground(await (await browser.newContext(options)).newPage());
      await lab.open('');
      await lab.editor.waitFor({ state: 'attached' });
      this.#current = { lab, view: await viewOf(lab.page) };
    }
    return this.#current.lab.page;
  }

  async giveBack(): Promise<void> {
    const { lab, view } = this.#current!;
    const { page } = lab;
    for (const other of page.context().pages()) if (other !== page) await other.close();
    await page.emulateMedia({ colorScheme: 'light' });
    await page.mouse.move(0, 0);
    await page.keyboard.press('Escape');
    await lab.open('');
    await page.getByRole('tab', { name: 'Results', exact: true }).dispatchEvent('click');
    if ((await viewOf(page)) === view) return;

    await page.context().close();
    this.#current = undefined;
  }
}

/**
 * A test in a page that earlier tests have used, which saves loading the compiler and the editor.
 * It starts with `lab.open` or `lab.start`. A test about loading, storage or the size of the window,
 * or one that installs routes, scripts or a clock, takes `test` from playground.ts instead.
 */
export const test = freshTest.extend<object, { sharedPage: SharedPage }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  sharedPage: [({}, use) => use(new SharedPage()), { scope: 'worker' }],
  page: async ({ sharedPage, browser }, use, testInfo) => {
    await use(await sharedPage.take(browser, testInfo.project.use));
    // After a failure, Playwright starts a new browser anyway.
    if (testInfo.status === 'passed') await sharedPage.giveBack();
  },
  context: ({ page }, use) => use(page.context()),
});
