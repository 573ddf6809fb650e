import AxeBuilder from '@axe-core/playwright';
import type { Browser } from '@playwright/test';
import { expect, test } from './playground.ts';

/** Both workers say that they have begun, and then never return. */
const stuck = `const stuck = (n: number) => { console.log('busy ' + n); for (;;); };`;

/** Asks the browser itself which workers it has: a worker that is ended can say nothing. */
async function workerCensus(browser: Browser) {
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
  await lab.open(`function check(n: number) {
      if (n === 1) throw new RangeError('one');
      throw new TypeError('two');
    }
    await [1, 2].asParallel().withDegreeOfParallelism(2).forAllAsync(check).catch(dump);
    const results: number[] = [];
    await [1, 2].asParallel().forAllAsync(
      n => results.push(n));`);
  await expect(
    lab.results.getByRole('list', { name: 'Inner errors' }).getByRole('listitem'),
  ).toHaveText([/RangeError: one.*line 2/, /TypeError: two.*line 3/]);
  await expect(lab.results).toHaveText(/cannot change the captured variable "results".*line 8/);
});

test('Stop, a new run, a failure and an abort end every worker', async ({ lab, browser }) => {
  const census = await workerCensus(browser);
  const two = '[1, 2].asParallel().withDegreeOfParallelism(2)';
  // The sandbox always keeps one spare worker; a run has one more, and then its pool.
  const expectWorkers = (count: number) =>
    expect.poll(async () => (await census()).length).toBe(count);

  async function startBusyWorkers(code = `await ${two}.forAllAsync(stuck);`) {
    await lab.start(`${stuck}\n${code}`);
    await expect(lab.results).toContainText('busy 1');
    await expect(lab.results).toContainText('busy 2');
  }

  await test.step('Stop', async () => {
    await startBusyWorkers();
    expect((await census()).length).toBeGreaterThanOrEqual(4);
    await lab.button('Stop').click();
    await expectWorkers(1);
  });

  await test.step('a new run, while the snippet is busy too', async () => {
    await lab.start(`${stuck}\nvoid ${two}.forAllAsync(stuck); setTimeout(stuck, 500, 3);`);
    await expect(lab.results).toContainText('busy 3');
    expect((await census()).length).toBeGreaterThanOrEqual(4);
    await lab.open(`'next'`);
    await expectWorkers(1);
  });

  // These runs go on, so that it is not their end that ends the workers.
  const goOn = `.catch(error => console.log(error.name)); setInterval(() => {}, 1000);`;

  await test.step('a failure', async () => {
    const fail = `n => { if (n === 1) stuck(n); console.log('busy 2'); throw new Error(); }`;
    await startBusyWorkers(`await ${two}.forAllAsync(${fail})${goOn}`);
    await expect(lab.results).toContainText('AggregateError');
    await expectWorkers(2);
  });

  await test.step('an abort', async () => {
    await startBusyWorkers(
      `await ${two}.withCancellation(AbortSignal.timeout(1500)).forAllAsync(stuck)${goOn}`,
    );
    await expect(lab.results).toContainText('TimeoutError');
    await expectWorkers(2);
    await expect(lab.results).toHaveAttribute('aria-busy', 'true');
  });
});
