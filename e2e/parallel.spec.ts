import AxeBuilder from '@axe-core/playwright';
import type { Browser } from '@playwright/test';
import { meet } from '../src/app/sandbox/packs/parallel/testing/meet.ts';
import { expect } from './playground.ts';
import { test } from './shared-page.ts';

/** `stuck` never returns, and `bothBusy` waits until it has been called with 1 and with 2. */
const prelude = `${meet}
  const stuck = async (n: number) => { await meet('busy ' + n); for (;;); };
  const bothBusy = () => Promise.all([meet('busy 1'), meet('busy 2')]).then(() => console.log('Both busy'));`;

/** Asks the browser itself which workers it has: a worker that is ended can say nothing. */
async function workerLister(browser: Browser) {
  const session = await browser.newBrowserCDPSession();
  await session.send('Target.setDiscoverTargets', { discover: true });
  return async () => {
    const { targetInfos } = await session.send('Target.getTargets');
    const workers = targetInfos.filter(
      ({ type, url }) => type === 'worker' && /^blob:null/.test(url),
    );
    return workers.map(({ targetId }) => targetId);
  };
}

test('a query runs on real workers, and the timing panel shows their shares', async ({
  lab,
  page,
}) => {
  await lab.open(`movies[0].name = 'Changed';
    const fib = (n: number): number => (n < 2 ? n : fib(n - 1) + fib(n - 2));
    const two = Enumerable.range(0, 30).asParallel().withDegreeOfParallelism(2);
    await two.where(n => n === 7).forAllAsync(n => console.log(movies[0].name, { fib: fib(n) }));
    two.asOrdered().select(n => ({ n, fib: fib(n) })).dump('Fibonacci');`);
  await expect(lab.results).toHaveText(/Changed.*fib: 13.*Fibonacci.*317,?811.*514,?229/);

  await lab.button('Timing details').click();
  const tables = page.getByRole('table', { name: /Parallel query line 3 finished in/ });
  await expect(tables).toHaveCount(2);
  const rows = tables.last().getByRole('row', { name: /^Worker \d+ \d+ \d+% .* m?s \d+% \d+$/ });
  await expect(rows).toHaveCount(2);
  const cells = await rows.locator('td:nth-of-type(1)').allTextContents();
  expect(parseInt(cells[0]) + parseInt(cells[1])).toBe(30);
  expect((await new AxeBuilder({ page }).include('.timing').analyze()).violations).toEqual([]);
});

test('failures make one tree with lines, and a captured array is refused', async ({ lab }) => {
  await lab.open(`async function check(n: number) { await meet('both');
      if (n === 1) throw new RangeError('one');
      throw new TypeError('two');
    }
    await [1, 2].asParallel().withDegreeOfParallelism(2).forAllAsync(check).catch(dump);
    const results: number[] = [];
    await [1, 2].asParallel().forAllAsync(
      n => results.push(n));
    ${meet}`);
  await expect(
    lab.results.getByRole('list', { name: 'Inner errors' }).getByRole('listitem'),
  ).toHaveText([/RangeError: one.*line 2/, /TypeError: two.*line 3/]);
  await expect(lab.results).toHaveText(/cannot change the captured variable "results".*line 8/);
});

test('Stop, a new run, a failure and an abort end every worker', async ({ lab, browser }) => {
  const listWorkers = await workerLister(browser);
  const two = '[1, 2].asParallel().withDegreeOfParallelism(2)';
  // The sandbox always keeps one spare worker; a run has one more, and then its pool.
  const expectWorkers = (count: number) =>
    expect.poll(async () => (await listWorkers()).length).toBe(count);

  async function startBusyWorkers(code: string) {
    await lab.start(`${prelude}\n${code}`);
    await expect(lab.results).toContainText('Both busy');
    await expect.poll(async () => (await listWorkers()).length).toBeGreaterThanOrEqual(4);
  }

  await test.step('Stop', async () => {
    await startBusyWorkers(`void ${two}.forAllAsync(stuck); await bothBusy();`);
    await lab.button('Stop').click();
    await expectWorkers(1);
  });

  await test.step('a new run, while the snippet is busy too', async () => {
    await startBusyWorkers(`void ${two}.forAllAsync(stuck); await bothBusy(); for (;;);`);
    await lab.open(`'next'`);
    await expectWorkers(1);
  });

  // These runs go on, so that it is not their end that ends the workers.
  const goOn = `.catch(error => console.log(error.name)); setInterval(() => {}, 1000);`;

  await test.step('a failure', async () => {
    const fail = `async n => { await meet('both'); while (n === 1); throw new Error(); }`;
    await lab.start(`${prelude}\nvoid ${two}.forAllAsync(${fail})${goOn}`);
    await expect(lab.results).toContainText('AggregateError');
    await expectWorkers(2);
  });

  await test.step('an abort', async () => {
    await lab.start(`${prelude}
      const controller = new AbortController();
      void ${two}.withCancellation(controller.signal).forAllAsync(stuck)${goOn}
      await bothBusy();
      controller.abort();`);
    await expect(lab.results).toContainText('AbortError');
    await expectWorkers(2);
    await expect(lab.results).toHaveAttribute('aria-busy', 'true');
  });
});
