import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { Enumerable, from } from '../../engine/index.ts';
import { BenchReport, capture, defaultLimits } from './index.ts';
import { unpack } from './nodes.ts';
import { counter, snap, captureLive } from './testing/snap.ts';

describe('values', () => {
  test('look-alikes stay apart', () => {
    const values = [null, undefined, NaN, 0, -0, 1, 1n, '', '1', 'null', false, Infinity];
    expect(new Set(values.map(value => JSON.stringify(snap(value)))).size).toBe(values.length);
  });

  test.each([
    [Symbol('s'), { kind: 'symbol', text: 'Symbol(s)' }],
    [Math.max, { kind: 'function', text: 'ƒ max()' }],
    [
      class Band {
        name = '';
      },
      { kind: 'function', text: 'class Band' },
    ],
    [/a/g, { kind: 'regexp', text: '/a/g' }],
    [new Date(5), { kind: 'date', time: 5 }],
    [new Date(NaN), { kind: 'date', time: null }],
    [Object('boxed'), 'boxed'],
    [Object.create(null), { kind: 'object', keys: [], values: [] }],
    [new Set([1]), { kind: 'collection', type: 'Set', items: [1] }],
    [Uint8Array.of(7), { kind: 'collection', type: 'Uint8Array', items: [7] }],
  ])('form %#', (value, node) => {
    expect(snap(value)).toEqual(node);
  });

  test('data that looks like a node stays data', () => {
    const node = snap(JSON.parse('[{ "kind": "cycle", "__proto__": 1 }]'));
    expect(unpack(node.items[0], node)).toEqual({
      kind: 'object',
      keys: ['kind', '__proto__'],
      values: ['cycle', 1],
    });
  });

  test('an instance shows its class, and the getters of its classes', () => {
    class Shape {
      get sides() {
        return 4;
      }
    }
    class Square extends Shape {
      width = 3;
      get area() {
        return this.width ** 2;
      }
    }
    expect(snap(new Square())).toEqual({
      kind: 'object',
      type: 'Square',
      keys: ['width', 'area', 'sides'],
      values: [3, 9, 4],
    });
  });

  test('a match shows its groups, named or not, and where it was found', () => {
    expect(snap('on 2025-01'.match(/(?<year>\d+)-(\d+)(x)?/))).toEqual({
      kind: 'object',
      type: 'Match',
      keys: ['[0]', '[1]', '[2]', '[3]', 'groups.year', 'index'],
      values: ['2025-01', '2025', '01', { kind: 'undefined', text: 'undefined' }, '2025', 3],
    });
    expect(snap('a1b2'.matchAll(/\d/g)).items).toEqual([
      [0, '1', 1],
      [0, '2', 3],
    ]);
    expect(snap('a1b2'.match(/\d/g)).items).toEqual(['1', '2']);
  });

  test('rows share their property names', () => {
    expect(snap([{ a: 1 }, { b: 2 }, { a: 3 }])).toMatchObject({
      shapes: [{ keys: ['a'] }, { keys: ['b'] }],
      items: [
        [0, 1],
        [1, 2],
        [0, 3],
      ],
    });
  });

  test('maps, dictionaries and countBy hold pairs', () => {
    const letters = from(['a']);
    for (const value of [
      new Map([['a', 1]]),
      letters.toDictionary(
        x => x,
        () => 1,
      ),
      letters.countBy(x => x),
    ]) {
      expect(snap(value)).toMatchObject({
        shapes: [{ type: 'KeyValuePair', keys: ['key', 'value'] }],
        items: [[0, 'a', 1]],
      });
    }
  });

  test('a lookup holds groupings with their keys, undefined too', () => {
    expect(snap(from([1, 2, 3]).toLookup(n => (n < 3 ? 'low' : undefined)))).toMatchObject({
      type: 'Lookup',
      items: [
        { type: 'Grouping', key: 'low', items: [1, 2] },
        { type: 'Grouping', key: { kind: 'undefined' }, items: [3] },
      ],
    });
  });

  test('an error has its hint, frames, details, cause and inner errors', () => {
    class OrderError extends Error {}
    const error = new AggregateError([new OrderError('inner')], 'outer', { cause: 'why' });
    Object.assign(error, { hint: 'Try this.', code: 7 });
    Object.defineProperty(error, 'frames', { value: [{ line: 2, column: 3 }] });
    expect(snap(error)).toMatchObject({
      name: 'AggregateError',
      message: 'outer',
      hint: 'Try this.',
      frames: [{ line: 2, column: 3 }],
      details: { keys: ['code'], values: [7] },
      cause: 'why',
      errors: { items: [{ name: 'OrderError', message: 'inner' }] },
    });
  });

  test('a bench report keeps its entries', () => {
    const entries = [
      { name: 'a', medianMs: 2, lowMs: 1, highMs: 3, resolutionMs: 0.01, calls: 10 },
    ];
    expect(snap(new BenchReport(entries))).toEqual({ kind: 'bench', entries });
  });

  test('any snapshot survives JSON', () => {
    const anything = fc.anything({
      withBigInt: true,
      withBoxedValues: true,
      withDate: true,
      withMap: true,
      withSet: true,
      withNullPrototype: true,
      withSparseArray: true,
      withTypedArray: true,
    });
    const survives = fc.property(anything, value => {
      const { snapshot } = captureLive(value);
      expect(JSON.parse(JSON.stringify(snapshot))).toStrictEqual(snapshot);
    });
    fc.assert(survives, { seed: 1, numRuns: 300 });
  });
});

describe('a snapshot', () => {
  test('is of the time of the call', () => {
    const rows = [{ n: 1 }];
    const { snapshot, value } = captureLive(rows);
    rows[0].n = 2;
    rows.push({ n: 3 });
    expect(snapshot.root.items).toEqual([[0, 1]]);
    expect(value).toBe(rows);
  });

  test('shows a reused object as it was at each step', () => {
    const state = { n: 0 };
    const steps = Enumerable.range(1, 2).select(n => Object.assign(state, { n }));
    expect(snap(steps).items).toEqual([
      [0, 1],
      [0, 2],
    ]);
  });

  test('marks a cycle, but not a shared value', () => {
    const shared = { n: 1 };
    const parent = { first: shared, second: shared, children: [] };
    parent.children.push(parent);
    const [first, second, children] = snap(parent).values;
    expect([first.values, second.values]).toEqual([[1], [1]]);
    expect(children.items).toEqual([{ kind: 'cycle', type: 'Object' }]);
  });

  test('loses one cell to a getter that throws', () => {
    const row = {
      before: 1,
      get broken() {
        throw new RangeError('no');
      },
      after: 2,
    };
    expect(snap([row]).items).toMatchObject([
      [0, 1, { kind: 'thrown', error: { name: 'RangeError', message: 'no' } }, 2],
    ]);
  });

  test('survives a revoked proxy, and a getter that throws its owner', () => {
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    expect(snap(proxy)).toMatchObject({ kind: 'thrown', error: { name: 'TypeError' } });
    const owner = {
      get self() {
        throw this;
      },
    };
    expect(snap(owner).values).toMatchObject([{ kind: 'thrown', error: { kind: 'cycle' } }]);
  });

  test('shows the rows before a throw, then the error', () => {
    const error = new Error('third');
    const query = Enumerable.range(1, 5).select(n => {
      if (n === 3) throw error;
      return n;
    });
    const outer = captureLive(query);
    expect(outer.root()).toMatchObject({
      items: [1, 2],
      end: { kind: 'failed', error: { message: 'third' } },
    });
    expect(outer.failure.error).toBe(error);

    const nested = captureLive({ query });
    expect(nested.root().values).toEqual([outer.root()]);
    expect(nested.failure).toBeUndefined();
  });

  test('charges a query for its pulls, and not for the describing', () => {
    let now = 0;
    const clock = vi.spyOn(performance, 'now').mockImplementation(() => now);
    const query = Enumerable.range(1, 3).select(() => {
      now += 2;
      return {
        get slow() {
          return (now += 100);
        },
      };
    });
    const options = { limits: defaultLimits, locate: () => [], onPatch() {} };
    expect(capture({ query }, options).enumerationMs).toBe(6);
    clock.mockRestore();
  });
});

describe('limits', () => {
  test('an endless sequence stops at the row limit and is closed', () => {
    const { log, numbers } = counter();
    const node = snap(from(numbers));
    expect(node.items).toHaveLength(1000);
    expect(node.end).toEqual({ kind: 'cut', cut: 'rows' });
    expect(log).toEqual({ pulled: 1001, closed: 1 });
  });

  test('a sequence that just fits is not cut', () => {
    expect(snap(from(counter(3).numbers), { rows: 3 }).end).toBeUndefined();
    expect(snap([1, 2, 3], { rows: 3 }).end).toBeUndefined();
  });

  test('a known total is given, without a pull too many', () => {
    const selector = vi.fn(n => n);
    expect(snap(Enumerable.range(0, 1e9).select(selector), { rows: 2 }).end.total).toBe(1e9);
    expect(selector).toHaveBeenCalledTimes(2);
    expect(snap(Enumerable.infiniteSequence(0, 1)).end.total).toBe('infinite');
    expect(snap(new Set('abc'), { rows: 1 }).end.total).toBe(3);
    expect(
      snap(
        from([1, 1, 1]).groupBy(n => n),
        { rows: 2 },
      ).items[0].end.total,
    ).toBe(3);
  });

  test('depth counts tables, so a row is no level of its own', () => {
    const { log, numbers } = counter();
    const [row] = snap([{ n: 1, object: { a: 1 }, query: from(numbers) }], { depth: 1 }).items;
    expect(row).toMatchObject([0, 1, { cut: 'depth' }, { items: [], end: { cut: 'depth' } }]);
    expect(log.pulled).toBe(0);
  });

  test('a chain of causes ends', () => {
    let error = new Error('first');
    for (let n = 0; n < 10_000; n++) error = new Error('next', { cause: error });
    expect(JSON.stringify(snap(error)).length).toBeLessThan(1000);
  });

  test('a wide, deep value stays small, and its last rows still show something', () => {
    const tree = () => Enumerable.infiniteSequence(0, 1).select(id => ({ id, children: tree() }));
    const node = snap(tree());
    expect(node.items).toHaveLength(1000);
    expect(node.items[999][2].items.length).toBeGreaterThan(0);
    expect(node.items[999][2].end.cut).toBe('size');
    expect(JSON.stringify(node).length).toBeLessThan(10_000_000);
  });

  test('long text is cut, and much text meets the size limit', () => {
    const text = 'x'.repeat(1_000_000);
    expect(snap(text)).toEqual({ kind: 'longText', start: text.slice(0, 100_000), length: 1e6 });
    const node = snap(Array(1000).fill({ a: text, b: text, c: text }));
    expect(node.end).toEqual({ kind: 'cut', cut: 'size', total: 1000 });
  });

  test('100,000 rows cost little more than their values', () => {
    const rows = Array.from({ length: 100_000 }, (_, id) => ({ id, description: 'a', price: 1 }));
    const node = snap(rows, { rows: 100_000 });
    expect(node.items).toHaveLength(100_000);
    expect(JSON.stringify(node).length).toBeLessThan(JSON.stringify(rows).length / 2);
  });
});
