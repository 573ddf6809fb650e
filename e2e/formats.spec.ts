import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { expect, test } from './playground.ts';

interface Stored {
  localStorage: Record<string, string>;
  /** Each has one store, keyed by `id`. A blob stands as `{ $blob: base64, type }`. */
  databases: { name: string; version: number; store: string; records: object[] }[];
}

async function restore({ localStorage: items, databases }: Stored) {
  const toBlobs = (_: string, value: { $blob?: string; type?: string } | null) =>
    value?.$blob === undefined
      ? value
      : new Blob([Uint8Array.from(atob(value.$blob), c => c.charCodeAt(0))], { type: value.type });

  Object.assign(localStorage, items);
  for (const { name, version, store, records } of databases) {
    const request = indexedDB.open(name, version);
    request.onupgradeneeded = () => {
      const created = request.result.createObjectStore(store, { keyPath: 'id' });
      for (const record of records) created.put(JSON.parse(JSON.stringify(record), toBlobs));
    };
    await new Promise(resolve => (request.onsuccess = resolve));
    request.result.close();
  }
}

/** The parsed file of this name from each format that has one. */
const fixtures = (file: string) =>
  readdirSync('e2e/fixtures')
    .map(format => ({ format, path: `e2e/fixtures/${format}/${file}` }))
    .filter(({ path }) => existsSync(path))
    .map(({ format, path }) => ({ format, ...JSON.parse(readFileSync(path, 'utf8')) }));

for (const { format, hash, title, shows } of fixtures('link.json')) {
  test(`a link of format ${format} opens`, async ({ lab }) => {
    await lab.visit(hash);
    await expect(lab.title).toHaveValue(title);
    await expect(lab.results).toHaveText(shows);
  });
}

for (const { format, stored, shows } of fixtures('workspace.json')) {
  test(`a workspace of format ${format} opens whole`, async ({ lab, page }) => {
    await page.goto('./icons/192.png');
    await page.evaluate(restore, stored);
    await lab.visit();
    await expect(page.locator('html')).toHaveAttribute('data-theme', shows.theme);

    const panel = await lab.tab('My snippets');
    await expect(panel.getByRole('listitem')).toHaveText(Object.keys(shows.snippets));
    for (const [title, results] of Object.entries<string>(shows.snippets)) {
      await lab.button(title).click();
      await expect(lab.results).toHaveText(results);
    }

    await lab.visit(`#exercise/${shows.attempt.exercise}`);
    await expect(lab.code).toContainText(shows.attempt.code);
    await expect(await lab.tab('Exercises')).toContainText(shows.progress);
  });
}

test('a file that an older version read can be read again', async ({ lab, page }) => {
  const { stored, shows } = fixtures('workspace.json').find(({ format }) => format === 'v1');
  await page.goto('./icons/192.png');
  await page.evaluate(restore, stored);
  await lab.visit();
  await lab.tab('Data');
  await lab.button('files.prices 2 rows').click();
  await lab.button('Read again').click();
  await expect(lab.button('Read again')).toBeHidden();

  await lab.tab('My snippets');
  await lab.button('From files').click();
  await expect(lab.results).toHaveText(shows.snippets['From files']);
});
