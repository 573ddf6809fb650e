import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { expect, test } from './playground.ts';

test("only the user's own switch lets a snippet fetch", async ({ lab, page }) => {
  let requests = 0;
  const server = createServer((_, response) => {
    requests++;
    response.setHeader('Access-Control-Allow-Origin', '*');
    response.write('[1, 2,');
    setTimeout(() => response.end(' 39]'), 200);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  const toggle = page.getByRole('switch', { name: 'Allow network' });
  const expectBlocked = async () => {
    await expect(lab.results).toContainText('turn on "Allow network"');
    expect(requests).toBe(allowedRuns);
  };
  let allowedRuns = 0;

  try {
    // Nothing awaits the request, so the run must wait for it by itself.
    await lab.open(`void fetch('${url}').then(r => fromAsync(r.json()).sumAsync()).then(dump);`);
    await expectBlocked();

    await page.getByText('Allow network', { exact: true }).click();
    await lab.run();
    await expect(lab.results).toHaveText('42');
    await page.reload();
    await expect(lab.results).toHaveText('42');
    await expect(toggle).toBeChecked();
    allowedRuns = 2;

    await lab.button('Share').click();
    const link = await page.getByRole('textbox', { name: 'Link' }).inputValue();
    await page.keyboard.press('Escape');

    await (await lab.tab('My snippets')).getByRole('button', { name: /^Actions/ }).click();
    await page.getByRole('menuitem', { name: 'Duplicate' }).click();
    await expect(toggle).not.toBeChecked();
    await expectBlocked();

    await page.goto(link);
    await expect(page.getByText('From a link')).toBeVisible();
    await expect(toggle).not.toBeChecked();
    await expectBlocked();

    // An embed never opens the snippet that was last open, and so never gets its permission.
    await page.getByRole('button', { name: /^Test \d+$/ }).click();
    await expect(lab.results).toHaveText('42');
    allowedRuns++;
    await lab.visit('?embed');
    await expect(lab.results).not.toHaveText('42');
    expect(requests).toBe(allowedRuns);
  } finally {
    server.close();
  }
});
