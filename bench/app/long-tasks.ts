import type { BrowserContext, Page } from '@playwright/test';
import { type Figure, ms, openSettled, timeRun } from './stage.ts';

const manyRows = `Enumerable.range(0, 100_000)
  .select(id => ({ id, name: 'Row ' + id, price: id / 4, even: id % 2 === 0 }))
  .dump('Rows', { rows: 100_000 })`;

const flood = `for (let i = 0; i < 1e6; i++) i % 10 ? console.log('line', i) : movies.dump();`;

/** The browser reports only tasks of 50 ms or more; 0 means that there was none. */
async function longestTask(page: Page, work: () => Promise<unknown>): Promise<number> {
  const durations = await page.evaluateHandle(() => {
    const seen = [0];
    new PerformanceObserver(list => {
      seen.push(...list.getEntries().map(entry => entry.duration));
    }).observe({ type: 'longtask' });
    return seen;
  });
  await work();
  await page.waitForTimeout(300);
  return Math.max(...(await durations.jsonValue()));
}

/** Sixty turns of the wheel, then sixty jumps to the end. */
function scrollThrough(page: Page, selector: string): Promise<void> {
  return page.locator(selector).evaluate(async scroller => {
    for (let step = 0; step < 120; step++) {
      scroller.scrollTop += step < 60 ? 120 : scroller.scrollHeight / 60;
      await new Promise(resolve => requestAnimationFrame(() => setTimeout(resolve)));
    }
  });
}

export async function measureLongTasks(context: BrowserContext): Promise<Figure[]> {
  const page = await context.newPage();
  await page.setContent('<main style="height: 90vh; overflow: auto"><p style="height: 3e6px">');
  const floor = await longestTask(page, () => scrollThrough(page, 'main'));

  await openSettled(page, manyRows);
  const rows = await longestTask(page, () => scrollThrough(page, '.dump-long'));
  await openSettled(page, flood);
  const flooding = await longestTask(page, () => timeRun(page));
  const outputs = await longestTask(page, () => scrollThrough(page, '.results'));

  const task = (time: number): string => (time === 0 ? '< 50 ms' : ms(time));
  return Object.entries({
    'scrolling 100,000 rows': rows,
    'a flood of output': flooding,
    'scrolling 10,000 outputs': outputs,
  }).map(([what, time]) => ({
    name: `Longest task: ${what}`,
    value: task(time),
    floor: task(floor),
    target: '≤ 100 ms',
    met: time <= 100,
  }));
}
