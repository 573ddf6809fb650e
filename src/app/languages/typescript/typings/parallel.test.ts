import { expect, test } from 'vitest';
import { checkSnippet } from '../testing/check-snippet.ts';

test('the editor infers the types of a parallel query', () => {
  const source = `
    const query: ParallelQuery<number | string> = [1, 'a'].asParallel().withDegreeOfParallelism(2);
    const numbers = query.where(x => typeof x === 'number').withCancellation(AbortSignal.timeout(1));
    const sum: number = await numbers.asOrdered().sumAsync();
    const names: string[] = await movies.asParallel().select(async m => m.name).order().toArrayAsync();
    const total: number = await numbers.aggregateAsync(0, (a, n) => a + n, (a, b) => a + b);
    const text: string = await numbers.aggregateAsync(0, (a, n) => a + n, a => a.toFixed());
    const size: number = await numbers.aggregateAsync(
      () => new Set<number>(), (set, n) => set.add(n), (a, b) => new Set([...a, ...b]), set => set.size);
    const keys: number[] = await (from m in movies.asParallel() where m.rating > 4 group m by m.releaseYear into g select g.key).toArrayAsync();
    for await (const letter of 'abc'.asParallel().asSequential()) letter.toUpperCase();
    new AggregateError([]).flatten().handle(error => error.message === '');
    [sum, names, total, text, size, keys].dump();`;
  expect(checkSnippet(source)).toEqual([]);
});

test.each([`['a'].asParallel().sumAsync()`, `[1].asParallel().select((n, i, signal) => signal)`])(
  'and refuses %s',
  source => expect(checkSnippet(source)).not.toEqual([]),
);
