import { describe, expect, test, vi } from 'vitest';
import * as engine from '../index.ts';
import { failureOf, flavours } from '../testing/flavours.ts';
import { Spy } from '../testing/spy.ts';

const self = <T>(value: T) => value;

function* numbers() {
  yield* [1, 2, 3];
}

describe.each(flavours)('$flavour', ({ from, Enumerable }) => {
  test.each([
    ['source', 'ArgumentNullError', () => from(undefined)],
    ['source', 'ArgumentError', () => from({ a: 1 })],
    ['source', 'ArgumentError', () => from(7)],
    ['predicate', 'ArgumentNullError', () => from([1]).where()],
    ['selector', 'ArgumentError', () => from([1]).select('name')],
    ['size', 'ArgumentOutOfRangeError', () => from([1]).chunk(0)],
    ['count', 'ArgumentOutOfRangeError', () => Enumerable.range(1, -1)],
    ['count', 'ArgumentOutOfRangeError', () => Enumerable.range(2 ** 53 - 2, 5)],
    ['start', 'ArgumentOutOfRangeError', () => Enumerable.range(0.5, 1)],
    ['count', 'ArgumentOutOfRangeError', () => Enumerable.repeat('a', Infinity)],
    ['count', 'ArgumentOutOfRangeError', () => from([1]).take(2.5)],
    ['count', 'ArgumentOutOfRangeError', () => from([1]).skip(NaN)],
    ['count', 'ArgumentError', () => from([1]).take('2')],
    ['range', 'ArgumentError', () => from([1]).take(engine.fromEnd(1))],
    ['value', 'ArgumentOutOfRangeError', () => engine.fromEnd(-1)],
    ['type', 'ArgumentError', () => from([1]).ofType('int')],
    ['comparer', 'ArgumentError', () => from([1]).distinct((a, b) => a === b)],
    ['comparer', 'ArgumentError', () => from([1]).order('desc')],
    ['step', 'ArgumentError', () => Enumerable.infiniteSequence(1n, 1)],
    ['operator', 'ArgumentNullError', () => from([1]).pipe()],
  ])('a bad %s is an %s at the call (%#)', (paramName, name, call) => {
    const message = expect.stringContaining(`(Parameter '${paramName}')`);
    expect(call).toThrow(expect.objectContaining({ name, message, hint: expect.any(String) }));
  });

  test('a query sees later changes to its source, even if that was empty', async () => {
    const [list, set] = [[] as number[], new Set<number>()];
    const query = from(list).concat(set).where(self).order().take(5);
    list.push(3, 1);
    set.add(2);
    expect(await query.toArray()).toEqual([1, 2, 3]);
  });

  test('a generator function runs anew each time', async () => {
    const query = from(numbers);
    expect([await query.sum(), await query.sum()]).toEqual([6, 6]);
  });

  test('a used-up iterator is refused, also by another query', async () => {
    const iterator = numbers();
    const query = from(iterator).select(self);
    expect(await query.sum()).toBe(6);
    for (const again of [query, from(iterator), from([1]).concat(iterator)]) {
      const { name, message } = await failureOf(() => again.sum());
      expect(name).toBe('InvalidOperationError');
      expect(message).toContain('pass the generator function');
    }
  });

  test.each([
    ['forEach', (list, change) => from(list).forEach(change)],
    ['where', (list, change) => from(list).where(change).count()],
    ['where, sum', (list, change) => from(list).where(change).sum()],
    ['select, skip', (list, change) => from(list).select(change).skip(1).toArray()],
    [
      'selectMany',
      (list, change) =>
        from([0])
          .selectMany(() => list)
          .forEach(change),
    ],
    [
      'selectMany, with a result selector',
      (list, change) =>
        from([0])
          .selectMany(
            () => list,
            (_, n) => change(n),
          )
          .toArray(),
    ],
    ['groupBy', (list, change) => from(list).groupBy(change).toArray()],
  ])('%s notices that its array changed length', async (_, run) => {
    for (const method of ['push', 'pop']) {
      const list = [1, 2, 3];
      expect(await failureOf(() => run(list, n => n === 3 && list[method](9)))).toMatchObject({
        name: 'InvalidOperationError',
        message: 'Collection was modified; enumeration operation may not execute.',
      });
    }
  });

  test('a join that ends for want of an inner side ends only itself', async () => {
    const query = from([[1], [], [2]]).selectMany(inner =>
      from([1, 2]).join(inner, self, self, self),
    );
    expect(await query.toArray()).toEqual([1, 2]);
    expect(await query.skip(1).toArray()).toEqual([2]);
  });

  test('a join selects no result after the one that was wanted', async () => {
    const result = vi.fn((_, word) => word);
    const query = from([3, 3]).join(['fig', 'yam'], self, word => word.length, result);
    expect(await query.first()).toBe('fig');
    expect(result).toHaveBeenCalledOnce();
  });

  test.each([
    ['take(2)', 2, query => query.take(2).toArray()],
    ['first', 1, query => query.first()],
    ['first(predicate)', 3, query => query.first(n => n === 3)],
    ['any', 1, query => query.any()],
    ['all', 2, query => query.all(n => n < 2)],
    ['contains', 2, query => query.contains(2)],
    ['single', 2, query => failureOf(() => query.single())],
    ['elementAt', 3, query => query.elementAt(2)],
    ['chunk', 2, query => query.chunk(2).first()],
    ['skipLast', 3, query => query.skipLast(2).first()],
    ['distinct', 1, query => query.distinct().first()],
    ['a range', 3, query => query.take({ start: 1, end: 3 }).toArray()],
  ])('%s pulls only %i', async (_, pulled, run) => {
    const spy = new Spy([1, 2, 3, 4, 5]);
    await run(from(spy));
    expect(spy).toMatchObject({ pulled, returned: 1 });
  });

  test('take(0) and takeLast(0) never open their source', async () => {
    const spy = new Spy([1]);
    expect(await from(spy).take(0).concat(from(spy).takeLast(0)).toArray()).toEqual([]);
    expect(spy.opened).toBe(0);
  });

  test('count runs the selector of every element', async () => {
    const selector = vi.fn();
    expect(await from([1, 2, 3]).select(selector).count()).toBe(3);
    expect(await Enumerable.range(1, 2).select(selector).count()).toBe(2);
    expect(selector).toHaveBeenCalledTimes(5);
  });

  test('elements pass through a chain one at a time', async () => {
    const log: string[] = [];
    await from([1, 2])
      .where(n => log.push(`where ${n}`))
      .select(n => log.push(`select ${n}`))
      .toArray();
    expect(log).toEqual(['where 1', 'select 1', 'where 2', 'select 2']);
  });

  test.each(['append', 'prepend', 'concat'])(
    '100,000 chained calls of %s fit the stack',
    async name => {
      let query = from<number>([]);
      for (let n = 0; n < 100_000; n++) query = query[name](name === 'concat' ? [n] : n);
      expect(await query.count()).toBe(100_000);
      expect(await query.first()).toBe(name === 'prepend' ? 99_999 : 0);
    },
  );
});

describe('sync only', () => {
  const { from, Enumerable } = engine;

  test('the max of a million elements fits the stack', () => {
    expect(from(Enumerable.range(1, 1e6).toArray()).max()).toBe(1e6);
  });

  test('only the callbacks that C# gives an index get one', () => {
    expect(from(['10', '10', '10']).sum(parseInt)).toBe(30);
    expect(from(['10', '9']).orderBy(parseInt).toArray()).toEqual(['9', '10']);
  });

  test('an iterator that is not iterable is a source too', () => {
    const iterator = numbers();
    expect(from({ next: () => iterator.next() }).toArray()).toEqual([1, 2, 3]);
  });

  test('last searches an array from its end', () => {
    const predicate = vi.fn(() => true);
    expect(from([1, 2, 3]).last(predicate)).toBe(3);
    expect(predicate).toHaveBeenCalledOnce();
  });

  test('asynchronous data is sent to fromAsync', async () => {
    expect((await failureOf(() => from(Promise.resolve([])))).hint).toContain('fromAsync');
  });

  const never = () => expect.unreachable();
  const three = from([1, 2, 3]);

  test.each([
    [3, three],
    [2, from(new Set([1, 2]))],
    [1, from(new Map([[1, 2]]))],
    [4, from(new Uint8Array(4))],
    [3, three.toHashSet()],
    [3, three.toDictionary(self)],
    [2, three.toLookup(n => n % 2)],
    [2, three.groupBy(n => n % 2).first()],
    [1e9, Enumerable.range(0, 1e9)],
    [7, Enumerable.repeat('a', 7)],
    [1, three.select(never).skip(1).take(1)],
    [0, three.skip(9)],
    [2, three.orderBy(never).thenBy(never).skip(1).reverse()],
    [7, three.concat([4, 5]).append(6).prepend(0)],
    [undefined, three.where(never)],
    [undefined, three.distinct()],
    [undefined, three.concat(from(never))],
    [undefined, from(never).select(self).take(2)],
  ])('tryGetNonEnumeratedCount gives %s without reading (%#)', (count, query) => {
    expect(query.tryGetNonEnumeratedCount()).toBe(count);
  });
});
