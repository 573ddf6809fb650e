// Random chains of operators against naive array code, so that no fast path can differ.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { from, fromEnd } from './index.ts';
import { flavours } from './testing/flavours.ts';

const unique = (list, key = n => n) =>
  list.filter((n, index) => list.findIndex(other => key(other) === key(n)) === index);
const clamp = k => Math.max(0, k);
const mod = k => n => n % (Math.abs(k) + 2);
const boxed = k => n => ({ rest: mod(k)(n) });
const groups = (list, k) =>
  unique(list.map(mod(k))).map(key => list.filter(n => mod(k)(n) === key));
const total = list => list.reduce((a, b) => a + b, 0);
const matches = (n, others, k) => others.filter(other => mod(k)(other) === mod(k)(n));
const orMissing = list => (list.length > 0 ? list : [undefined]);
const pair = (a = 50, b = 70) => (a * 3 + b) % 101;

/** For each operator: the query, and the same in array code. `f` may make a callback async. */
const allSteps = {
  where: [
    (q, k, _, f) => q.where(f((n, i) => (n + i) % 3 !== k % 3)),
    (a, k) => a.filter((n, i) => (n + i) % 3 !== k % 3),
  ],
  select: [(q, _k, _, f) => q.select(f((n, i) => n + i)), a => a.map((n, i) => n + i)],
  selectMany: [
    (q, _, o, f) =>
      q.selectMany(
        f((_n, i) => o.slice(0, i % 3)),
        f(pair),
      ),
    (a, _, o) => a.flatMap((n, i) => o.slice(0, i % 3).map(m => pair(n, m))),
  ],
  flatten: [
    (q, _, o, f) => q.selectMany(f((n, i) => (i % 2 ? o : new Set([n])))),
    (a, _, o) => a.flatMap((n, i) => (i % 2 ? o : [n])),
  ],
  take: [(q, k) => q.take(k), (a, k) => a.slice(0, clamp(k))],
  skip: [(q, k) => q.skip(k), (a, k) => a.slice(clamp(k))],
  takeLast: [(q, k) => q.takeLast(k), (a, k) => a.slice(clamp(a.length - k))],
  skipLast: [(q, k) => q.skipLast(k), (a, k) => a.slice(0, clamp(a.length - k))],
  range: [
    (q, k, o) => q.take({ start: fromEnd(o.length), end: clamp(k) }),
    (a, k, o) => a.slice(clamp(a.length - o.length), clamp(k)),
  ],
  takeWhile: [
    (q, k, _, f) => q.takeWhile(f(n => n !== k)),
    (a, k) => (a.includes(k) ? a.slice(0, a.indexOf(k)) : a),
  ],
  skipWhile: [
    (q, k, _, f) => q.skipWhile(f(n => n !== k)),
    (a, k) => (a.includes(k) ? a.slice(a.indexOf(k)) : []),
  ],
  chunk: [
    q => q.chunk(2).select(total),
    a => a.flatMap((n, i) => (i % 2 ? [] : n + (a[i + 1] ?? 0))),
  ],
  concat: [
    (q, k, o) => q.prepend(clamp(k)).concat(o).append(1),
    (a, k, o) => [clamp(k), ...a, ...o, 1],
  ],
  defaultIfEmpty: [q => q.defaultIfEmpty(4), a => (a.length > 0 ? a : [4])],
  zip: [
    (q, _, o, f) => q.zip(o, f(pair)),
    (a, _, o) => a.slice(0, o.length).map((n, i) => pair(n, o[i])),
  ],
  reverse: [q => q.reverse(), a => a.toReversed()],
  orderBy: [
    (q, k, _, f) => q.orderBy(f(mod(k))),
    (a, k) => a.toSorted((x, y) => mod(k)(x) - mod(k)(y)),
  ],
  thenBy: [
    (q, k, _, f) => q.orderByDescending(mod(0)).thenBy(f(mod(k))),
    (a, k) => a.toSorted((x, y) => (y % 2) - (x % 2) || mod(k)(x) - mod(k)(y)),
  ],
  distinctBy: [(q, k, _, f) => q.distinctBy(f(boxed(k))), (a, k) => unique(a, mod(k))],
  union: [(q, _, o) => q.union(o), (a, _, o) => unique([...a, ...o])],
  except: [(q, _, o) => q.except(o), (a, _, o) => unique(a).filter(n => !o.includes(n))],
  intersectBy: [
    (q, k, o, f) =>
      q.intersectBy(
        o.map(rest => ({ rest })),
        f(boxed(k)),
      ),
    (a, k, o) => unique(a, mod(k)).filter(n => o.includes(mod(k)(n))),
  ],
  groupBy: [
    (q, k, _, f) => q.groupBy(f(boxed(k))).selectMany(group => group),
    (a, k) => groups(a, k).flat(),
  ],
  countBy: [
    (q, k, _, f) => q.countBy(f(mod(k))).select(p => p.value),
    (a, k) => groups(a, k).map(g => g.length),
  ],
  aggregateBy: [
    (q, k, _, f) =>
      q
        .aggregateBy(
          mod(k),
          f(() => 1),
          f(pair),
        )
        .select(p => p.value),
    (a, k) => groups(a, k).map(g => g.reduce(pair, 1)),
  ],
  join: [
    (q, k, o, f) => q.join(o, f(mod(k)), f(mod(k)), f(pair)),
    (a, k, o) => a.flatMap(n => matches(n, o, k).map(m => pair(n, m))),
  ],
  rightJoin: [
    (q, k, o, f) => q.rightJoin(o, f(boxed(k)), boxed(k), pair),
    (a, k, o) => o.flatMap(m => orMissing(matches(m, a, k)).map(n => pair(n, m))),
  ],
  fullJoin: [
    (q, k, o, f) => q.fullJoin(o, mod(k), f(mod(k)), pair),
    (a, k, o) => [
      ...a.flatMap(n => orMissing(matches(n, o, k)).map(m => pair(n, m))),
      ...groups(o, k)
        .flat()
        .filter(m => matches(m, a, k).length === 0)
        .map(m => pair(undefined, m)),
    ],
  ],
  groupJoin: [
    (q, k, o, f) =>
      q.groupJoin(
        o,
        mod(k),
        mod(k),
        f((n, g) => n + g.sum()),
      ),
    (a, k, o) => a.map(n => n + total(matches(n, o, k))),
  ],
};

const isOdd = n => n % 2 === 1;

const endings = [
  [q => q.toArray(), a => a],
  [q => q.count(), a => a.length],
  [(q, f) => q.count(f(isOdd)), a => a.filter(isOdd).length],
  [q => q.sum(), total],
  [(q, f) => q.sum(f(n => n * 2)), a => total(a) * 2],
  [q => q.firstOrDefault(), a => a[0]],
  [q => q.lastOrDefault(), a => a.at(-1)],
  [(q, f) => q.lastOrDefault(f(isOdd)), a => a.findLast(isOdd)],
  [q => q.elementAtOrDefault(2), a => a[2]],
  [q => q.elementAtOrDefault(fromEnd(3)), a => a.at(-3)],
  [(q, f) => q.all(f(isOdd)), a => a.every(isOdd)],
  [(q, f) => q.maxBy(f(mod(1))), a => a.toSorted((x, y) => (y % 3) - (x % 3))[0]],
  [(q, f) => q.aggregate(1, f(pair)), a => a.reduce(pair, 1)],
];

const numbers = fc.array(fc.nat(9), { maxLength: 12 });
const step = fc.tuple(
  fc.constantFrom(...Object.keys(allSteps)),
  fc.integer({ min: -1, max: 7 }),
  numbers,
);
const chain = fc.array(step, { maxLength: 4 });

const direct = callback => callback;
const promised =
  callback =>
  async (...args) =>
    callback(...args);
const asGenerator = list =>
  function* () {
    yield* list;
  };
const asAsyncGenerator = list =>
  async function* () {
    yield* list;
  };
const expectedOf = (list, steps) =>
  steps.reduce((a, [name, k, o]) => allSteps[name][1](a, k, o), list);
const queryOf = (source, steps, f) =>
  steps.reduce((q, [name, k, o]) => allSteps[name][0](q, k, o, f), source);

const [sync, async] = flavours;

const fromFilteredArray = list => sync.from([-1, ...list, -1]).where(n => n >= 0);

test.each([
  ['an array', 1500, list => sync.from(list), direct],
  ['a filtered array', 300, fromFilteredArray, direct],
  ['a generator', 1000, list => sync.from(asGenerator(list)), direct],
  ['an async generator', 300, list => async.from(asAsyncGenerator(list)), direct],
  ['an array, with async callbacks', 300, list => async.from(list), promised],
])('chains over %s agree with array code', async (_, numRuns, start, f) => {
  await fc.assert(
    fc.asyncProperty(numbers, chain, async (list, steps) => {
      const expected = expectedOf(list, steps);
      const query = queryOf(start(list), steps, f);
      const looped = [];
      for await (const n of query) looped.push(n);
      const answers = [looped];
      for (const [ask] of endings) answers.push(await ask(query, f));
      expect(answers).toEqual([expected, ...endings.map(([, naive]) => naive(expected))]);
    }),
    { seed: 4, numRuns },
  );
});

test('a count that is known without reading is right', () => {
  fc.assert(
    fc.property(numbers, chain, (list, steps) => {
      const count = queryOf(from(list), steps, direct).tryGetNonEnumeratedCount();
      expect([undefined, expectedOf(list, steps).length]).toContain(count);
    }),
    { seed: 5, numRuns: 2000 },
  );
});
