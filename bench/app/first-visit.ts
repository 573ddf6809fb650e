import type { BrowserContext } from '@playwright/test';
import { type Figure, ms } from './stage.ts';

const budgetBytes = 300_000;
const broadband = { offline: false, latency: 20, downloadThroughput: 1.25e6, uploadThroughput: -1 };

/** The welcome sample's real result, on an empty cache and a line of 10 Mbit/s. */
export async function measureFirstVisit(context: BrowserContext): Promise<Figure[]> {
  const page = await context.newPage();
  await (await context.newCDPSession(page)).send('Network.emulateNetworkConditions', broadband);
  await page.addInitScript(() => {
    new MutationObserver((_, observer) => {
      if (!document.querySelector('.results')?.textContent.includes('557')) return;
      observer.disconnect();
      performance.mark('result');
    }).observe(document, { subtree: true, childList: true });
  });
  await page.goto('./');
  await page.locator('.monaco-editor').waitFor();

  const { shownAt, bytes, editorAt } = await page.evaluate(() => {
    const shownAt = performance.getEntriesByName('result')[0].startTime;
    const loads = performance
      .getEntries()
      .filter(entry => entry instanceof PerformanceResourceTiming);
    const early = loads.filter(load => load.startTime < shownAt);
    return {
      shownAt,
      bytes: early.reduce((sum, load) => sum + load.encodedBodySize, 0),
      editorAt: Math.max(
        ...loads.map(load => (/snippet-editor/.test(load.name) ? load.responseEnd : 0)),
      ),
    };
  });
  return [
    {
      name: 'First visit: requested before the result',
      value: `${Math.round(bytes / 1000)} kB`,
      floor: '',
      target: '< 300 kB',
      met: bytes < budgetBytes,
    },
    {
      name: 'First visit: result shown, at 10 Mbit/s',
      value: ms(shownAt),
      floor: ms((1000 * bytes) / broadband.downloadThroughput + 2 * broadband.latency),
      target: `before Monaco (${ms(editorAt)})`,
      met: shownAt < editorAt,
    },
  ];
}
