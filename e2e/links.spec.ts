import { randomBytes } from 'node:crypto';
import { expect, linkTo, test } from './playground.ts';

const good = linkTo('movies.count().dump("Movies")');

for (const [kind, hash, message] of [
  ['cut', good.slice(0, -10), /cut short/],
  ['damaged', good.replace(/(?<=code\/.{12})..../, ''), /damaged/],
  ['oversized', linkTo(' '.repeat(5_000_000)), /1 MB/],
  ['newer', good.replace(/v1$/, 'v7'), /newer format/],
  ['sample that does not exist', '#sample/nope', /no sample “nope”/],
] as const) {
  test(`a link that is ${kind} says so, over a working app`, async ({ lab }) => {
    await lab.visit(hash);
    await expect(lab.notice(message)).toBeVisible();
    await expect(lab.results).toContainText('Top-rated movies');
  });
}

test('a link pasted into an open tab runs, and Back returns', async ({ lab, page }) => {
  await lab.visit();
  await page.goto(`./${good}>!%20?utm_source=chat`);
  await expect(lab.results).toContainText(/Movies.*6/);
  await page.goBack();
  await expect(lab.results).toContainText('Top-rated movies');
});

test('Ctrl+S shares from the editor, and a long link gets a warning', async ({ lab, page }) => {
  await lab.open('1');
  await lab.editor.press('ControlOrMeta+S');
  const dialog = page.getByRole('dialog', { name: 'Link to this snippet' });
  await expect(dialog).toContainText('Link copied');
  await expect(dialog).not.toContainText('2,000');
  await page.keyboard.press('Escape');
  await expect(lab.editor).toBeFocused();

  await lab.open(`// ${randomBytes(2000).toString('hex')}`);
  await lab.button('Share').click();
  await expect(dialog).toContainText('above 2,000 characters');
});

test('over plain HTTP, which has no clipboard API, Share still copies', async ({ lab, page }) => {
  await lab.open('1');
  const clipboard = await page.evaluateHandle(() => navigator.clipboard);
  await page.evaluate(() => Reflect.deleteProperty(Navigator.prototype, 'clipboard'));
  await lab.editor.press('ControlOrMeta+S');
  await expect(lab.notice('Link copied')).toBeVisible();
  await expect(page.getByRole('dialog')).toContainText('works only on this computer');
  const link = page.getByRole('textbox', { name: 'Link' });
  await expect(link).toHaveValue(await clipboard.evaluate(api => api.readText()));

  await lab.button('Copy Markdown').click();
  await expect(lab.notice('Markdown copied')).toBeVisible();
  expect(await clipboard.evaluate(api => api.readText())).toMatch(/^\[Test/);

  await page.evaluate(() => (document.execCommand = () => false));
  await lab.button('Copy Link').click();
  await expect(lab.notice('would not copy')).toBeVisible();
  await expect(link).toHaveValue(/#code\/.+\/v1$/);
});
