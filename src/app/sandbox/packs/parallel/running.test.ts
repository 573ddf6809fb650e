import { expect, test } from 'vitest';
import type { ParallelReport } from './report.ts';
import { checkCases } from './testing/check-cases.ts';
import { runParallel } from './testing/run-parallel.ts';

checkCases('scheduling', {
  'a worker that is held up does not hold up the other': [
    `return range(0, 50).asParallel().select(n => { while (n === 0); return n; }).take(49).sumAsync();`,
    1225,
  ],
  'nor does a query hold up another': [
    `const controller = new AbortController();
     const stuck = [1, 2].asParallel().forAllAsync(n => { for (;;); }, controller.signal).catch(error => error);
     const sum = await [1, 2].asParallel().sumAsync();
     controller.abort('enough');
     return [sum, await stuck];`,
    [3, 'enough'],
  ],
  'a reader that pauses stops the source, and one that leaves closes it': [
    `let read = 0, closed = 0;
     function* naturals() { try { for (;;) yield ++read; } finally { closed++; } }
     for await (const _ of from(naturals).asParallel().select(n => n)) {
       await new Promise(resolve => setTimeout(resolve, 300));
       break;
     }
     return [read < 1000, closed];`,
    [true, 1],
  ],
  'an abort rejects with its reason while every worker is busy, and the next query works': [
    `const controller = new AbortController();
     const outcome = [1, 2].asParallel().withCancellation(controller.signal)
       .select(async n => { await meet('busy ' + n); for (;;); }).toArrayAsync().catch(error => error);
     await Promise.all([meet('busy 1'), meet('busy 2')]);
     controller.abort('enough');
     return [await outcome, await [1, 2].asParallel().sumAsync()];`,
    ['enough', 3],
  ],
  'a signal that is aborted already reads nothing': [
    `let read = 0;
     const query = range(1, 3).select(n => read++).asParallel();
     return [await query.withCancellation(AbortSignal.abort('no')).countAsync().catch(error => error), read];`,
    ['no', 0],
  ],
});

// A failure ends a worker that is slow to start, so each waits for the other before it throws.
const failing = `[1, 2].asParallel().forAllAsync(async n => {
  await meet('failing');
  throw n === 1 ? new RangeError('one') : new ArgumentError('two');
})`;

checkCases('failures', {
  'those of all workers make one error, each of its own class': [
    `const error = await ${failing}.catch(error => error);
     return [error, error instanceof AggregateError, error.constructor === AggregateError,
       error.errors[0] instanceof RangeError, error.errors[1] instanceof ArgumentError];`,
    ['AggregateError: One or more errors occurred. (one) (two)', true, false, true, true],
  ],
  'handle throws what is left': [
    `const error = await ${failing}.catch(error => error);
     error.handle(() => true);
     error.handle(inner => inner instanceof RangeError);`,
    'AggregateError: One or more errors occurred. (two)',
  ],
  'flatten takes the outer errors first': [
    `const error = await [1].asParallel().forAllAsync(n => {
       throw new AggregateError([new AggregateError([new Error('deep')]), new Error('shallow')]);
     }).catch(error => error);
     return [error.errors.length, error.flatten().errors, error.errors[0].flatten().errors.length];`,
    [1, ['Error: shallow', 'Error: deep'], 2],
  ],
  'an error that cannot be copied whole is still reported': [
    `const error = await [1, 2].asParallel().forAllAsync(async n => {
       await meet('bad rows');
       class BadRow extends TypeError { row = n; retry = () => {}; name = 'BadRow'; }
       throw n === 1 ? new BadRow('bad', { cause: 'why' }) : 'text';
     }).catch(error => error);
     const [first, second] = error.errors;
     return [first, first.row, first.cause, first instanceof TypeError, second];`,
    ['BadRow: bad', 1, 'why', true, 'text'],
  ],
  'a worker that never finishes does not keep a failure back': [
    `await [1, 2].asParallel().forAllAsync(async n => { await meet('stuck'); while (n === 1); throw new Error('two'); });`,
    'AggregateError: One or more errors occurred. (two)',
  ],
  'a source that throws gives its elements first': [
    `function* broken() { yield* [1, 2, 3, 4, 5]; throw new Error('torn'); }
     const query = from(broken).asParallel().asOrdered().where(n => n > 1).select((n, i) => n * i);
     return [await query.take(4).toArrayAsync(), await query.toArrayAsync().catch(error => error)];`,
    [[0, 3, 8, 15], 'AggregateError: One or more errors occurred. (torn)'],
  ],
});

test("a dump shows the rows before a failure, then the tree, with the snippet's lines", async () => {
  const { outputs, rootOf } = await runParallel(`function check(n: number): number {
  if (n === 3) throw new Error('three');
  return n;
}
[1, 2, 3].asParallel().asOrdered().withDegreeOfParallelism(1)
  .select(n => check(n))`);
  expect(outputs.map(output => output.kind === 'dump' && rootOf(output.value))).toMatchObject([
    {
      items: [1, 2],
      end: {
        error: {
          name: 'AggregateError',
          frames: [{ line: 5 }],
          errors: {
            items: [
              {
                frames: [
                  { line: 2, column: 22 },
                  { line: 6, column: 16 },
                ],
              },
            ],
          },
        },
      },
    },
  ]);
});

test('output from workers comes before their results, and the run waits for a query', async () => {
  const { shown, outputs } = await runParallel(`
    const one = [1, 2].asParallel().withDegreeOfParallelism(1);
    await one.forAllAsync(n => { console.log('n', { n }); fromAsync([n]).dump('later'); });
    dump({ mine: true });
    void [3].asParallel().forAllAsync(console.log);`);
  expect(shown).toEqual([
    { log: ['n', { n: 1 }] },
    ['later', [1]],
    { log: ['n', { n: 2 }] },
    ['later', [2]],
    { dump: { mine: true } },
    '3',
  ]);
  const dumps = outputs.filter(output => output.kind === 'dump');
  expect(dumps.map(({ ordinal, position }) => [ordinal, position?.line])).toEqual([
    [0, 3],
    [1, 3],
    [2, 4],
  ]);
});

test('a flood from the workers meets the limit of the run', async () => {
  const { shown } = await runParallel(
    `await Enumerable.range(0, 25_000).asParallel().forAllAsync(n => console.log(n));`,
  );
  expect(shown.slice(10_000)).toEqual([{ notice: expect.stringContaining('10,000 outputs') }]);
});

test('each query reports what its workers did', async () => {
  const { reports } = await runParallel(`const numbers = Enumerable.range(0, 5000);
await numbers.asParallel().sumAsync();
await numbers.asParallel().withDegreeOfParallelism(3).sumAsync();
await numbers.asParallel().withDegreeOfParallelism(1).firstAsync();`);
  expect(
    (reports as ParallelReport[]).map(({ position, ending, workerStats }) => [
      position?.line,
      ending,
      workerStats.map(stats => stats.worker),
      workerStats.reduce((sum, stats) => sum + stats.elements, 0) === 5000,
    ]),
  ).toEqual([
    [2, 'finished', [1, 2], true],
    [3, 'finished', [1, 2, 3], true],
    [4, 'cut short', [1], false],
  ]);
});

test('a parallel query that is read without await says what to write', async () => {
  const spread = await runParallel('Array.from([1, 2].asParallel())');
  expect(JSON.stringify(spread.shown)).toContain('parallel query must be awaited');
  const call = await runParallel('[1, 2].asParallel().toArray()');
  expect(JSON.stringify(call.outputs)).toContain('await toArrayAsync instead');
});
