import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkCases } from './testing/check-cases.ts';
import { outcomesOf } from './testing/run-parallel.ts';

const stages = [
  '.where(n => n % 3 !== 0)',
  '.where((n, i) => (n + i) % 2 === 0)',
  '.where(n => n > limit)',
  '.select(n => gcd(n, 360))',
  '.select((n, i) => n * 2 - i)',
  '.select((...args) => args[0] + args[1])',
  '.select(n => ({ n })).select(({ n }, i = 7) => n + i)',
  '.select(n => (n % 97 === 0 && spin(1), n))',
  '.selectMany(n => Enumerable.repeat(n, Math.abs(n) % 3))',
  '.selectMany((n, i) => [n, i], (n, part) => n - part)',
];
const endings = [
  ['.toArray()', '.toArrayAsync()'],
  ['.skip(2).take(20).toArray()', '.skip(2).take(20).toArrayAsync()'],
  ...[
    'count(n => n % 2 === 0)',
    'sum()',
    'average(n => (n % 5 === 0 ? null : n))',
    'min()',
    'max(n => `#${n}`)',
    'any(n => n === limit)',
    'all(n => n < 900)',
    'last()',
  ].map(call => [`.${call}`, `.${call.replace('(', 'Async(')}`]),
  ...['n => n % 4', 'n => ({ odd: n % 2 }), n => -n', 'n => n % 3, (key, g) => [key, g.sum()]'].map(
    args => [`.groupBy(${args}).toArray()`, `.groupBy(${args}).toArrayAsync()`],
  ),
  [
    `.aggregate('', (text, n) => text + n)`,
    `.aggregateAsync('', (text, n) => text + n, (a, b) => a + b)`,
  ],
];

test('an ordered parallel query gives what the sequential one gives, errors too', async () => {
  const queries = fc.record({
    source: fc.oneof(
      fc
        .array(fc.integer({ min: -999, max: 999 }), { maxLength: 300, size: 'max' })
        .map(JSON.stringify),
      fc.tuple(fc.integer({ min: -50, max: 50 }), fc.nat(300)).map(args => `range(${args})`),
      fc.constant('[]'),
    ),
    chain: fc.array(fc.constantFrom(...stages), { maxLength: 4 }).map(chain => chain.join('')),
    ending: fc.constantFrom(...endings),
    degree: fc.integer({ min: 1, max: 3 }),
    limit: fc.nat(40),
  });
  const bodies = fc.sample(queries, { seed: 8, numRuns: 200 }).flatMap(query => {
    const { source, chain, ending, degree, limit } = query;
    const head = `const limit = ${limit}, gcd = (a, b) => (b ? gcd(b, a % b) : a); return ${source}`;
    const parallel = `.asParallel().asOrdered().withDegreeOfParallelism(${degree})`;
    return [head + chain + ending[0], head + parallel + chain + ending[1]];
  });

  const outcomes = await outcomesOf(bodies);
  expect(outcomes).toHaveLength(400);
  for (let at = 0; at < bodies.length; at += 2) {
    expect(outcomes[at + 1], bodies[at + 1]).toEqual(outcomes[at]);
  }
  const errors = new Set(outcomes.filter(outcome => /^\w*Error/.test(String(outcome))));
  expect([...errors]).toEqual(['InvalidOperationError: Sequence contains no elements']);
});

checkCases('operators', {
  'every collection has asParallel': [
    `const sources = ['ab', new Set([1]), new Map([[1, 2]]), new Uint8Array([3]), [4].values()];
     return Promise.all(sources.map(source => source.asParallel().asOrdered().toArrayAsync()));`,
    [['a', 'b'], [1], [[1, 2]], [3], [4]],
  ],
  'numbers that only look like a range arrive as they are': [
    `const list = [0, 1, -0, -1, -0, 1, 2.5, 3.5, 2 ** 53 - 1, 2 ** 53, 2 ** 53, 4, '5', 6n];
     const back = await list.asParallel().asOrdered().select(n => n).toArrayAsync();
     return back.filter((n, i) => Object.is(n, list[i])).length;`,
    14,
  ],
  'a query is lazy, and runs anew each time': [
    `const list = []; let factor = 1;
     const query = list.asParallel().select(n => n * factor);
     list.push(1, 2);
     const first = await query.sumAsync();
     factor = 10;
     return [first, await query.sumAsync()];`,
    [3, 30],
  ],
  'callbacks may be async': [
    `return range(1, 6).asParallel().asOrdered()
       .where(async n => n % 2 === 0)
       .select(n => new Promise(resolve => setTimeout(resolve, 1, n * 10)))
       .selectMany(async function* (n) { yield n; yield n + 1; }, async (n, part) => part)
       .groupBy(async n => n % 2, async n => -n).select(g => g.toArray()).toArrayAsync();`,
    [
      [-20, -40, -60],
      [-21, -41, -61],
    ],
  ],
  'sums of nothing, of nulls and of bigints': [
    `const of = list => list.asParallel();
     return [await of([]).sumAsync(), await of([null]).averageAsync(), await of([null, 1n, null, 2n]).sumAsync(),
       await of([null, 1n, 2n]).averageAsync(), await of([null, null]).maxAsync(), await of([1, NaN, 2]).minAsync()];`,
    [0, undefined, 3n, 1.5, undefined, NaN],
  ],
  'comparers stay in the snippet': [
    `class ByLength { compare(a, b) { return a.length - b.length; } }
     const words = ['fig', 'Kiwi', 'FIG', 'kiwi', 'fig'].asParallel().asOrdered();
     return [await words.maxAsync(new ByLength()),
       await words.groupBy(w => w, StringComparer.ordinalIgnoreCase).toArrayAsync()];`,
    [
      'Kiwi',
      [
        { key: 'fig', items: ['fig', 'FIG', 'fig'] },
        { key: 'Kiwi', items: ['Kiwi', 'kiwi'] },
      ],
    ],
  ],
  'an aggregate may change its total, which each chunk gets anew': [
    `const seed = [], add = (list, n) => (list.push(n), list), join = (a, b) => a.concat(b);
     const numbers = range(1, 5).asParallel();
     return [await numbers.aggregateAsync(seed, add, join), seed,
       await numbers.aggregateAsync(() => [], add, join, list => list.join('')),
       await [].asParallel().aggregateAsync(() => [0], add, join),
       await numbers.aggregateAsync(100, (a, b) => a + b, total => -total)];`,
    [[1, 2, 3, 4, 5], [], '12345', [0], -115],
  ],
  'an aggregate gets no index or signal in its defaults': [
    `return range(1, 4).asParallel().aggregateAsync(0, (a, b, c = 0) => a + b + c, (a, b, c = 0) => a + b + c);`,
    10,
  ],
  'after asSequential, callbacks run in the snippet': [
    `const seen = [];
     await range(1, 3).asParallel().asOrdered().select(n => -n).asSequential().select(n => seen.push(n)).countAsync();
     return seen;`,
    [-1, -2, -3],
  ],
  'query syntax': [
    `return (from n in range(1, 6).asParallel().asOrdered() let square = n * n where square % 2 === 0 select square).toArrayAsync();`,
    [4, 16, 36],
  ],
  'an infinite source ends with take, any and all': [
    `const naturals = Enumerable.infiniteSequence(1, 1).asParallel();
     return [await naturals.asOrdered().where(n => n % 1000 === 0).select((n, i) => n + i).take(3).toArrayAsync(),
       await naturals.anyAsync(n => n > 5000), await naturals.allAsync(n => n < 5000)];`,
    [[1000, 2001, 3002], true, false],
  ],
  'but is not counted': [
    `return Enumerable.infiniteSequence(1, 1).asParallel().countAsync();`,
    /^InvalidOperationError: The sequence is infinite/,
  ],
  'a range past the buffer limit is never a list': [
    `return range(1, 12_000_000).asParallel().sumAsync();`,
    72_000_006_000_000,
  ],
  'queries share the workers': [
    `const times = k => range(1, 2000).asParallel().asOrdered().select(n => n * k);
     return times(1).zip(times(2), (a, b) => a + b).zip(times(3), (a, b) => a + b).sumAsync();`,
    6 * 2_001_000,
  ],
  'a missing callback': [`[1].asParallel().where();`, /^ArgumentNullError.*'predicate'/],
  'a degree of 0': [
    `[1].asParallel().withDegreeOfParallelism(0);`,
    /^ArgumentOutOfRangeError.*'degreeOfParallelism'/,
  ],
  'a degree given twice': [
    `[1].asParallel().withDegreeOfParallelism(1).withDegreeOfParallelism(2);`,
    /^InvalidOperationError: .*at most once/,
  ],
  'a query inside a callback': [
    `await [[1]].asParallel().select(list => list.asParallel().sumAsync()).toArrayAsync();`,
    /cannot start inside a callback/,
  ],
});
