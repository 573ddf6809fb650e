import type { BrowserContext, Page } from '@playwright/test';
import { median } from '../timing.ts';
import { type Figure, ms, openSettled, sample } from './stage.ts';

const snippetCount = 500;

function storeSnippets(page: Page): Promise<void> {
  return page.evaluate(async count => {
    const request = indexedDB.open('linq-lab');
    await new Promise(resolve => (request.onsuccess = resolve));
    const transaction = request.result.transaction('snippets', 'readwrite');
    for (let index = 0; index < count; index++) {
      const revision = { writer: 'bench', createdAt: index, updatedAt: index };
      const snippet = { id: `s${index}`, title: `Snippet ${index}`, code: 'movies', ...revision };
      transaction.objectStore('snippets').put(snippet);
    }
    await new Promise(resolve => (transaction.oncomplete = resolve));
  }, snippetCount);
}

/** The median time from a key until the next frame is painted, with My snippets showing. */
async function timeKeys(page: Page): Promise<number> {
  await openSettled(page, '// ');
  await page.getByRole('tab', { name: 'My snippets' }).click();
  await page.getByRole('textbox', { name: 'Code', exact: true }).press('End');
  const times = await sample(page, 15, async () => {
    const began = performance.now();
    await page.keyboard.press('1');
    await page.evaluate(() => new Promise(done => requestAnimationFrame(() => setTimeout(done))));
    return performance.now() - began;
  });
  return median(times);
}

export async function measureTyping(context: BrowserContext): Promise<Figure[]> {
  const page = await context.newPage();
  const floor = await timeKeys(page);
  await storeSnippets(page);
  await page.reload();
  const time = await timeKeys(page);
  return [
    {
      name: `Key to paint, ${snippetCount} snippets listed`,
      value: ms(time),
      floor: ms(floor),
      target: '≤ 2× the floor',
      met: time <= 2 * floor,
    },
  ];
}
