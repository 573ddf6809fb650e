import type { BrowserContext } from '@playwright/test';
import { type Figure, ms } from './stage.ts';

const budgetBytes = 300_000;
const broadband = { offline: false, latency: 20, downloadThroughput: 1.25e6, uploadThroughput: -1 };

/** Loads an address on an empty cache and a line of 10 Mbit/s, until Results has the text. */
export async function loadUntilShown(
  context: BrowserContext,
  hash: string,
  text: string,
): Promise<{ shownAt: number; bytes: number; editorAt: number }> {
  const page = await context.newPage();
  await (await context.newCDPSession(page)).send('Network.emulateNetworkConditions', broadband);
  await page.addInitScript(text => {
    new MutationObserver((_, observer) => {
      if (!document.querySelector('.results')?.textContent.includes(text)) return;
      observer.disconnect();
      performance.mark('result');
    }).observe(document, { subtree: true, childList: true });
  }, text);
  await page.goto(`./${hash}`);
  await page.locator('.monaco-editor').waitFor();

  return page.evaluate(() => {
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
}

export async function measureFirstVisit(context: BrowserContext): Promise<Figure[]> {
  const { shownAt, bytes, editorAt } = await loadUntilShown(context, '', '557');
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
