import type { BrowserContext, Page } from '@playwright/test';
import { type Figure, openSettled, timeRun } from './stage.ts';

async function runTimes(page: Page, count: number): Promise<void> {
  for (let run = 0; run < count; run++) await timeRun(page);
  // Terminated workers take a moment to go.
  await page.waitForTimeout(3000);
}

/** 200 runs in a row. The floor is the same reading before them, once all code is warm. */
export async function measureLeaks(context: BrowserContext): Promise<Figure[]> {
  const page = await context.newPage();
  const session = await context.newCDPSession(page);
  const read = async (): Promise<{ megabytes: number; workers: number }> => {
    await session.send('HeapProfiler.collectGarbage');
    const { usedSize } = await session.send('Runtime.getHeapUsage');
    return { megabytes: usedSize / 1e6, workers: page.workers().length };
  };

  await openSettled(page, 'employees.groupBy(e => e.departmentId).dump(); orders.take(100)');
  await runTimes(page, 50);
  const before = await read();
  await runTimes(page, 200);
  const after = await read();

  return [
    {
      name: "After 200 runs: the page's heap",
      value: `${after.megabytes.toFixed(1)} MB`,
      floor: `${before.megabytes.toFixed(1)} MB`,
      target: 'within 5%',
      met: after.megabytes <= before.megabytes * 1.05,
    },
    {
      name: 'After 200 runs: workers',
      value: String(after.workers),
      floor: String(before.workers),
      target: 'the same',
      met: after.workers === before.workers,
    },
  ];
}
