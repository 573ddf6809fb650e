import { readFile } from 'node:fs/promises';
import { expect, linkTo, Playground, test } from './playground.ts';

async function choose(lab: Playground, title: string, action: string) {
  await lab.button(`Actions for ${title}`).click();
  await lab.page.getByRole('menuitem', { name: action }).click();
}

test('editing a sample makes a copy, and a reload shows the edit', async ({ lab, page }) => {
  await lab.visit('#sample/welcome');
  await lab.append('dump(6 * 7);');
  await page.reload();
  await expect(lab.code).toContainText('dump(6 * 7);');
  await expect(lab.title).toHaveValue('Welcome to LINQ Lab (copy)');
  await expect(lab.results).toContainText('42');

  await page.getByRole('link', { name: 'Welcome to LINQ Lab' }).click();
  await expect(lab.code).not.toContainText('dump(6 * 7);');
  await page.goBack();
  await expect(lab.code).toContainText('dump(6 * 7);');
});

test('a link never overwrites work, even under the same title', async ({ lab }) => {
  await lab.visit(linkTo('1', 'Sums'));
  await lab.append(' + 1');
  await lab.visit(linkTo('2', 'Sums'));
  await expect(lab.code).toHaveText('2');
  await lab.append(' + 2');

  const panel = await lab.tab('My snippets');
  await expect(panel.getByRole('listitem')).toHaveText(['Sums 2', 'Sums']);
  await lab.button('Sums').click();
  await expect(lab.code).toHaveText('1 + 1');
});

test('new, rename, duplicate, delete and undo', async ({ lab, page }) => {
  await lab.visit();
  const rows = (await lab.tab('My snippets')).getByRole('listitem');
  await lab.editor.waitFor({ state: 'attached' });
  await lab.button('New snippet').click();
  await page.keyboard.type('40 + 2');
  await expect(lab.results).toContainText('Results appear here');

  await choose(lab, 'Untitled', 'Rename');
  await expect(rows.getByRole('textbox')).toBeFocused();
  await page.keyboard.type('Answer\n');
  await expect(lab.button('Answer')).toBeFocused();
  await choose(lab, 'Answer', 'Duplicate');
  await expect(rows).toHaveText(['Answer (copy)', 'Answer']);

  await choose(lab, 'Answer', 'Delete');
  await expect(rows).toHaveText(['Answer (copy)']);
  await expect(lab.button('Answer (copy)')).toBeFocused();
  await lab.button('Undo').click();
  await expect(lab.button('Answer')).toBeFocused();
  await page.reload();
  await lab.tab('My snippets');
  await lab.button('Answer').click();
  await expect(lab.code).toHaveText('40 + 2');
});

test('a name is kept without Enter, and Escape takes it back', async ({ lab, page }) => {
  await lab.open('1');
  await lab.title.click();
  await page.keyboard.type('My sums');
  await page.reload();
  await expect(lab.title).toHaveValue('My sums');

  await lab.title.fill('Other');
  await page.keyboard.press('Escape');
  await expect(page).toHaveTitle('My sums · LINQ Lab');
  await expect(lab.editor).toBeFocused();
});

test('a notice leaves by itself, but not from under the pointer', async ({ lab, page }) => {
  await page.clock.install();
  await lab.open('1');
  await lab.title.fill('Sums');
  await lab.tab('My snippets');
  await choose(lab, 'Sums', 'Delete');
  await lab.notice('Deleted').hover();
  await page.clock.fastForward('01:00');
  await expect(lab.notice('Deleted')).toBeVisible();

  await lab.button('Run').hover();
  await page.clock.fastForward('01:00');
  await expect(lab.notice('Deleted')).toBeHidden();
});

test('download and open as .ts', async ({ lab, page }) => {
  const code = `'Grüße'.dump()`;
  await lab.visit();
  await lab.tab('My snippets');
  const chooser = page.waitForEvent('filechooser');
  await lab.button('Open a .ts file').click();
  await (
    await chooser
  ).setFiles([
    { name: 'huge.ts', mimeType: 'text/plain', buffer: Buffer.alloc(2 ** 20 + 1, ' ') },
    { name: 'hello.ts', mimeType: 'text/plain', buffer: Buffer.from(`\ufeff${code}`, 'utf16le') },
  ]);
  await expect(lab.notice(/huge\.ts.*1 MB/)).toBeVisible();
  await expect(lab.results).toHaveText('Grüße');

  const started = page.waitForEvent('download');
  await choose(lab, 'hello', 'Download');
  const download = await started;
  expect(download.suggestedFilename()).toBe('hello.ts');
  expect(await readFile(await download.path(), 'utf8')).toBe(code);
});

test('a second tab follows the first, and builds on it', async ({ lab, context }) => {
  await lab.open('1');
  await lab.append(' + 2');
  const second = new Playground(await context.newPage());
  await second.visit();
  await expect(second.code).toHaveText('1 + 2');

  await second.append(' + 3');
  await expect(lab.code).toHaveText('1 + 2 + 3');
  await lab.append(' + 4');
  await expect(second.code).toHaveText('1 + 2 + 3 + 4');

  // Each tab keeps its own cursor.
  await lab.editor.press('ArrowLeft');
  await second.editor.press('Home');
  await second.page.keyboard.type('0 + ');
  await expect(lab.code).toHaveText('0 + 1 + 2 + 3 + 4');
  await lab.page.keyboard.type('9');
  await expect(second.code).toHaveText('0 + 1 + 2 + 3 + 94');

  await (await second.tab('My snippets')).getByRole('button', { name: /^Actions/ }).click();
  await second.page.getByRole('menuitem', { name: 'Delete' }).click();
  await expect(lab.page.getByText('Deleted', { exact: true })).toBeVisible();
  await lab.button('Keep it').click();
  await expect(lab.page.getByText('Saved', { exact: true })).toBeVisible();
  await expect(second.page.getByRole('button', { name: /^Test \d+$/ })).toBeVisible();
});

test('two tabs that miss each other keep both versions', async ({ lab, context }) => {
  await context.addInitScript(() => (BroadcastChannel.prototype.postMessage = () => {}));
  await lab.open('1');
  await lab.append(' + 2');
  const second = new Playground(await context.newPage());
  await second.visit();
  await second.append(' + 30');
  await lab.append(' + 400');

  await expect(lab.notice('Both versions are kept')).toBeVisible();
  await expect(lab.code).toHaveText('1 + 2 + 400');
  await (await lab.tab('My snippets')).getByRole('button', { name: /^Test \d+$/ }).click();
  await expect(lab.code).toHaveText('1 + 2 + 30');
});

test('a crash loses nothing', async ({ lab, page, context }) => {
  await lab.open('1');
  await lab.append(' + 22');
  await expect(lab.code).toHaveText('1 + 22');
  const crashed = page.waitForEvent('crash');
  void (await context.newCDPSession(page)).send('Page.crash').catch(() => {});
  await crashed;

  const next = new Playground(await context.newPage());
  // A browser that is killed may not have written its latest localStorage to disk.
  await next.page.addInitScript(() => localStorage.removeItem('linq-lab:last-snippet'));
  await next.visit();
  await expect(next.code).toHaveText('1 + 22');
});

test('full storage is reported, and the app keeps working', async ({ lab, page }) => {
  await page.addInitScript(() => {
    IDBObjectStore.prototype.put = Storage.prototype.setItem = () => {
      throw new DOMException('', 'QuotaExceededError');
    };
  });
  await lab.open('1');
  await lab.append(' + 1');
  await expect(lab.notice('storage is full')).toBeVisible();
  await expect(page.getByText('Not saved')).toBeVisible();
  await lab.run();
  await expect(lab.results).toHaveText('2');
});

test('refused storage is reported, and the app keeps working', async ({ lab, page }) => {
  await page.addInitScript(() => {
    for (const name of ['indexedDB', 'localStorage']) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException('', 'SecurityError');
        },
      });
    }
  });
  await lab.open('1');
  await expect(lab.notice('refuses')).toBeVisible();
  await lab.append(' + 1');
  await lab.run();
  await expect(lab.results).toHaveText('2');
});
