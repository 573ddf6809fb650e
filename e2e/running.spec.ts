import { expect, Playground, test as freshTest } from './playground.ts';
import { test } from './shared-page.ts';

test('await, export, timers and rejections all come in order', async ({ lab }) => {
  await lab.open(`
    export const first = await Promise.resolve('one');
    console.log(first);
    setTimeout(() => {
      console.warn('two');
      queueMicrotask(() => { throw new Error('three'); });
      setTimeout(() => Promise.reject(new Error('four')), 20);
    }, 20);
    void 0;`);
  await expect(lab.results).toHaveText(/one.*two.*three.*Unhandled promise rejection.*four/);
});

test('a run-time error links to its line', async ({ lab, page }) => {
  await lab.open(`type A = 1;\n\nconsole.log('before');\nmovies.single();\nconsole.log('after');`);
  await expect(lab.results).toHaveText(/before.*Sequence contains more than one element/);
  await expect(lab.results).not.toContainText('after');

  await lab.results.getByRole('button', { name: /line 4/i }).click();
  await expect(lab.editor).toBeFocused();
  await page.keyboard.type('X');
  await expect(lab.code).toContainText('movies.Xsingle()');
});

test('a long array runs in a loop of its own, and its error still names the line', async ({
  lab,
}) => {
  await lab.open(`const numbers = Enumerable.range(0, 60_000).toArray();
    console.log('compiled:', numbers.any(() => /eval at/.test(new Error().stack!)));
    numbers
      .select(n => (n < 59_999 ? n : [].first()))
      .sum();`);
  await expect(lab.results).toHaveText(/compiled: true.*Sequence contains no elements/);
  await expect(lab.results.getByRole('button', { name: /line 4/i })).toBeVisible();
});

test('a type error does not block a run, and a syntax error does', async ({ lab }) => {
  await lab.open(`const n: number = 'text'; n`);
  await expect(lab.results).toHaveText('text');
  await lab.open(`console.log('ran');\nconst n = ;`);
  await expect(lab.results).toContainText('Syntax error at line 2, column 11');
  await expect(lab.results).not.toContainText('ran');
});

for (const [name, loop] of [
  ['an endless loop', 'for (;;);'],
  ['a flood of text', `for (;;) console.log('old');`],
  ['a flood of tables', `for (;;) orders.dump('old');`],
  ['an interval', `setInterval(() => console.log('old'));`],
  ['endless microtasks', 'for (;;) await null;'],
]) {
  test(`Stop ends ${name}, and nothing of it reaches the next run`, async ({ lab }) => {
    await lab.start(`console.log('old'); ${loop}`);
    await expect(lab.results).toContainText('old');
    await expect(lab.results).toHaveAttribute('aria-busy', 'true');
    await lab.button('Stop').click();
    await lab.idle();
    await expect(lab.results).toContainText('Stopped');

    await lab.open(`await new Promise(resolve => setTimeout(resolve, 100)); 'new'`);
    await expect(lab.results).toHaveText('new');
  });
}

freshTest(
  'a run leaves the screen alone until it ends, or proves to be slow',
  async ({ lab, page }) => {
    await page.clock.install({ time: 0 });
    await lab.open(`'first'`);
    await lab.replaceCode(`console.log('second'); for (;;);`);
    await page.clock.pauseAt(600_000);
    const timing = page.getByRole('status', { name: 'Timing' });

    await lab.button('Run').click();
    await expect(lab.results).toHaveAttribute('aria-busy', 'true');
    await expect(lab.results).toHaveText('first');
    await expect(timing).toContainText('Execute');
    await expect(lab.button('Stop')).toBeDisabled();

    await page.clock.resume();
    await expect(lab.results).toHaveText('secondRunning…');
    await expect(timing).toHaveText('Running…');
    await expect(lab.button('Stop')).toBeEnabled();
  },
);

test('a new run ends the one before it', async ({ lab }) => {
  await lab.start(`setInterval(() => console.log('old'));`);
  await expect(lab.results).toContainText('old');
  await lab.open(`await new Promise(resolve => setTimeout(resolve, 100)); 'new'`);
  await expect(lab.results).toHaveText('new');
});

test('each run gets fresh globals and data', async ({ lab }) => {
  await lab.open(`movies.pop(); globalThis.runs = (globalThis.runs ?? 0) + 1;
    console.log(movies.length, globalThis.runs)`);
  await lab.run();
  await expect(lab.results).toHaveText('5 1');
});

test('10,000 outputs end in one notice, and only some are in the page', async ({ lab }) => {
  await lab.open('for (let i = 1; i <= 30000; i++) console.log(`line ${i}.`);');
  await expect(async () => {
    await lab.results.evaluate(element => element.scrollTo(0, element.scrollHeight));
    await expect(lab.results).toHaveText(/line 10000\..*at most 10,000 outputs/, { timeout: 500 });
  }).toPass();
  expect(await lab.results.locator('samp').count()).toBeLessThan(500);
});

test('a snippet has no storage and no network', async ({ lab, page, baseURL }) => {
  const address = `${baseURL}samples/01-start-here/chapter.txt`;
  const answered: string[] = [];
  page.context().on('response', response => answered.push(response.url()));
  await lab.open(`
    const attempts = {
      indexedDB: () => indexedDB.open('linq-lab'),
      caches: () => caches.keys(),
      fetch: () => fetch('${address}'),
      nativeFetch: () => WorkerGlobalScope.prototype.fetch.call(self, '${address}'),
      request() { const r = new XMLHttpRequest(); r.open('GET', '${address}', false); r.send(); },
      script: () => importScripts('${address}'),
    };
    for (const [name, attempt] of Object.entries(attempts)) {
      try { await attempt(); console.log(name, 'worked'); } catch {}
    }
    console.log('origin', origin);`);
  await expect(lab.results).toHaveText('origin null');
  expect(answered).not.toContain(address);
});

test('what would crash the tab, or cannot be served, gives a clear error', async ({ lab }) => {
  await lab.open('Enumerable.infiniteSequence(1, 1).order().first()');
  await expect(lab.results).toContainText(/infinite/i);
  await lab.open('Enumerable.range(0, 2e9).toArray()');
  await expect(lab.results).toContainText(/10,000,000|10 million/);
  await lab.open(`import _ from 'lodash';`);
  await expect(lab.results).toContainText('Cannot import "lodash"');
});

freshTest('only a crash keeps code from running by itself', async ({ lab, page, context }) => {
  await lab.start(`console.log('started'); setInterval(() => {}, 1000);`);
  await expect(lab.results).toContainText('started');
  await page.reload();
  await expect(lab.results).toContainText('started');
  const storedBeforeCrash = await page.evaluate(() => ({ ...localStorage }));

  const second = new Playground(await context.newPage());
  await second.page.goto(page.url());
  await expect(second.results).toContainText('started');
  await second.page.close();

  await lab.button('Stop').click();
  await page.evaluate(stored => void Object.assign(localStorage, stored), storedBeforeCrash);
  await page.reload();
  await expect(lab.results).toContainText('Not run automatically');
  await lab.button('Run').click();
  await expect(lab.results).toContainText('started');
});

for (const [what, scripts] of [
  ['frame', "'self' 'unsafe-eval'"],
  ['worker', "'self' 'unsafe-eval' 'unsafe-inline'"],
  ['module', "'self' 'unsafe-eval' 'unsafe-inline' blob:"],
]) {
  freshTest(`a host's policy that blocks the sandbox's ${what} is named`, async ({ lab, page }) => {
    await page.route('**/', async route => {
      const response = await route.fetch();
      const headers = { ...response.headers(), 'content-security-policy': `script-src ${scripts}` };
      await route.fulfill({ response, headers });
    });
    await lab.visit();
    await expect(lab.results).toContainText("this site's Content Security Policy");
  });
}

test('code at the limit of nesting runs, and deeper code spoils no later run', async ({ lab }) => {
  const nested = (depth: number) => `${'['.repeat(depth)}1${']'.repeat(depth)}.length`;
  const clauses = (count: number) =>
    `(from m in movies ${'where m.rating > 0 '.repeat(count)} select m).count()`;
  await lab.open(nested(5000));
  await expect(lab.results).toContainText('limit of 100 levels');
  // That replaced the compiler. A warm one needs less stack, and may get through these.
  await lab.open(clauses(300));
  await expect(lab.results).toContainText('100 calls or clauses');
  await lab.open(`${nested(100)} + ${clauses(100)}`);
  await expect(lab.results).toHaveText('7');
});

test('a snippet can make a UUID', async ({ lab }) => {
  await lab.open('crypto.randomUUID()');
  await expect(lab.results).toHaveText(/^\w{8}-\w{4}-4\w{3}-[89ab]\w{3}-\w{12}$/);
});

test('titles and console output stay text', async ({ lab }) => {
  await lab.open(`console.log('<b>log</b>'); dump(1, '<img src=x>');`);
  await expect(lab.results).toHaveText(/<b>log<\/b><img src=x>/);
});
