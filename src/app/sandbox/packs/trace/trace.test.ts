import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { AsyncEnumerable, Enumerable } from '../../../../engine/index.ts';
import { runSnippet } from '../../../testing/run-snippet.ts';
import { isTraced } from '../../../program/trace-operators.ts';
import { asyncQuery, prelude, syncQuery } from './testing/random-queries.ts';

const traced = { trace: true, packs: { trace: undefined } };

async function expectSameBothWays(source: string) {
  const [off, on] = await Promise.all([runSnippet(source), runSnippet(source, traced)]);
  expect(on.shown).toEqual(off.shown);
  expect(on.failed).toBe(off.failed);
  return { off, on };
}

describe('tracing changes no result, callback, pull or error', () => {
  test.each([
    ['sync', syncQuery, 400],
    ['async', asyncQuery, 150],
  ])('of random %s queries', async (_, arbitrary, numRuns) => {
    const queries = fc.sample(arbitrary, { seed: 5, numRuns });
    const source = prelude + queries.map(query => `await check(async () => ${query});`).join('\n');
    const [off, on] = await Promise.all([runSnippet(source), runSnippet(source, traced)]);

    expect(off.shown).toHaveLength(numRuns);
    queries.forEach((query, index) => expect(on.shown[index], query).toEqual(off.shown[index]));
    const starts = on.reports
      .flatMap(report => (report.kind === 'trace' ? report.enumerations : []))
      .filter(({ start }) => start);
    expect(starts.length).toBeGreaterThan(numRuns * 0.9);
  });

  test('of other methods with operators’ names, optional chains and unusual calls', async () => {
    const { off } = await expectSameBothWays(`
      const bare = Object.assign(Object.create(null), { where(...a) { return [this === bare, a]; } });
      class Base { count() { return arguments.length; } }
      class Sub extends Base { count() { return super.count() + 1; } }
      const none = null as number[] | null;
      dump([bare.where(1, 2), new Sub().count(), Math.max(...[1, 5], 2), [1, 2].join('-'), [1, 2].reverse()]);
      dump([none?.where(x => x).count(), bare.select?.(x => x), [1].where(...[x => x]).any((0, x => x))]);
      [3, 1]?.select(x => x).dump();
      const sorted = [3, 1, 2].orderBy(x => x % 2);
      dump([sorted instanceof OrderedEnumerable, sorted['thenByDescending'](x => x), [...sorted]]);
      const range = { start: 1 };
      const part = [1, 2, 3].take(range);
      range.start = 2;
      const f = () => 1;
      dump([part, [f].append(f).all(x => x === f), [f].contains(f), [1].aggregate(f, t => t) === f]);
      function* once() { yield 2; yield 1; }
      once().select(x => x).dump().sum().dump();
      let long = from([0]);
      for (let i = 0; i < 20000; i++) long = i % 2 ? long.append(i) : from([i]).concat(long);
      long.count();`);
    expect(off.failed).toBe(false);
  });

  test.each([
    '({}).where(x => x)',
    '({ a: 1 }).count()',
    '[1].where(x => x).map(x => x)',
    '[1].firstOrDefault(x => x > 1).take(1)',
    '[1].select(x => x).thenBy(x => x)',
    '[1].where(5)',
    '[1].union(5)',
    '[1]\n  .where(x => x > 1)\n  .first()',
    '[{}]\n  .select(x =>\n x.a.b)\n  .toArray()',
    'Enumerable.infiniteSequence(1, 1).select(x => x).toArray()',
    'const xs = [2, 1]; xs.orderBy(x => xs.push(x)).toArray()',
    'void fromAsync([]).firstAsync()',
  ])('of the error in %j', async source => {
    const { off, on } = await expectSameBothWays(source);
    const [expected, actual] = [off, on].map(({ outputs, rootOf }) =>
      outputs.map(output => output.kind === 'error' && rootOf(output.value)),
    );
    expect(off.failed).toBe(true);
    expect(actual).toEqual(expected);
  });

  test('by looking at elements', async () => {
    const { off } = await expectSameBothWays(`
      let touches = 0;
      const touch = () => void touches++;
      const traps = { get: (...args) => (touch(), Reflect.get(...args)) };
      const refuse = () => { throw new Error('no'); };
      const refusing = { ownKeys: refuse, getPrototypeOf: refuse, getOwnPropertyDescriptor: refuse };
      class Odd { get name() { touch(); } toString() { touch(); } static get name() { touch(); } }
      const revoked = Proxy.revocable({}, {});
      revoked.revoke();
      const cyclic = { self: [] };
      cyclic.self.push(cyclic);
      const elements = [
        { get name() { touch(); } }, new Odd(), new Proxy({ a: 1 }, traps), new Proxy([1], traps),
        new Proxy({}, refusing), new Proxy([1], refusing), new Proxy(from([1]), {}),
        revoked.proxy, [1].select(touch), { *[Symbol.iterator]() { touch(); } }, { then: touch },
        Object.defineProperty([], 0, { get: touch }), Object.create(Date.prototype), cyclic,
        new (class extends Map { get size() { touch(); } })(), Object.create(null), Symbol('s'),
      ];
      [elements.select(x => x).where(x => [x]).count(), elements.select(x => ({ x })).count(), touches];`);
    expect(off.shown).toEqual([{ dump: [17, 17, 0] }]);
  });
});

test('a traced run keeps the built-in Proxy', async () => {
  const { shown } = await runSnippet('[String(Proxy), String(Proxy.revocable)]', traced);
  expect(shown).toEqual([{ dump: [String(Proxy), String(Proxy.revocable)] }]);
});

test('an untraced run holds nothing of the trace', async () => {
  const { shown, reports } = await runSnippet(
    `[[1].where(x => x).count(), '__linqLabTrace' in globalThis, String(() => [1].any())]`,
  );
  expect(shown).toEqual([{ dump: [1, false, '() => [1].any()'] }]);
  expect(reports).toEqual([]);
});

test('every operator is traced, but those that read nothing and make no stage', () => {
  const names = [Enumerable, AsyncEnumerable].flatMap(({ prototype }) =>
    Object.getOwnPropertyNames(prototype),
  );
  expect(new Set(names.filter(name => !isTraced(name)))).toEqual(
    new Set(['constructor', 'asEnumerable', 'pipe', 'tryGetNonEnumeratedCount', 'toObservable']),
  );
});
