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
  await lab.button('New snippet').click();
  await expect(lab.results).toContainText('Results appear here');
  await lab.append('40 + 2');

  await choose(lab, 'Untitled', 'Rename');
  await expect(rows.getByRole('textbox')).toBeFocused();
  await page.keyboard.type('Answer\n');
  await choose(lab, 'Answer', 'Duplicate');
  await expect(rows).toHaveText(['Answer (copy)', 'Answer']);

  await choose(lab, 'Answer', 'Delete');
  await expect(rows).toHaveText(['Answer (copy)']);
  await lab.button('Undo').click();
  await page.reload();
  await lab.tab('My snippets');
  await lab.button('Answer').click();
  await expect(lab.code).toHaveText('40 + 2');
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
