// What every operator promises, sync and async, whatever else it does.
import { describe, expect, test } from 'vitest';
import { AsyncEnumerable, Enumerable, OrderedAsyncEnumerable, OrderedEnumerable } from './index.ts';
import { plain } from './testing/evaluate.ts';
import { failureOf, flavours, operatorNames } from './testing/flavours.ts';
import { immediate, lazy, otherSequence } from './testing/operators.ts';
import { sourceFailure, Spy } from './testing/spy.ts';

const syncNames = [Enumerable, OrderedEnumerable].flatMap(type => operatorNames(type.prototype));

test('the table has every operator that reads a sequence', () => {
  const others = ['pipe', 'toAsyncEnumerable', 'tryGetNonEnumeratedCount'];
  const tested = [...lazy, ...immediate].map(([name]) => name);
  expect(new Set([...tested, ...others])).toEqual(new Set(syncNames));
});

test('the async classes have the same operators, with Async on those that give a value', () => {
  const asyncNames = [AsyncEnumerable, OrderedAsyncEnumerable].flatMap(type =>
    operatorNames(type.prototype),
  );
  expect(new Set(asyncNames)).toEqual(
    new Set([
      ...lazy.map(([name]) => name).filter(name => name !== 'asEnumerable'),
      ...immediate.map(([name]) => `${name}Async`),
      ...['pipe', 'toObservable', 'withCancellation'],
    ]),
  );
  expect(operatorNames(AsyncEnumerable)).toEqual(operatorNames(Enumerable));
});

describe.each(flavours)('$flavour', ({ flavour, from }) => {
  const calls = [
    ...lazy.map(([name, args]) => ({ name, args, isLazy: true })),
    ...immediate.map(([name, args]) => ({ name, args, isLazy: false })),
  ].filter(({ name }) => flavour === 'sync' || name !== 'asEnumerable');

  describe.each(calls)('$name (%#)', ({ name, args, isLazy }) => {
    function setUp({ failAt = -1, otherFailAt = -1, replace = {} } = {}) {
      const source = new Spy([1, 2, 3, 4, 5], failAt);
      const other = new Spy([1, 2, 7], otherFailAt);
      const values = Object.values({ ...args, ...replace }).map(value => {
        if (value === otherSequence) return other;
        return typeof value === 'function' && value.name === 'list' ? () => other : value;
      });
      const receiver = name.startsWith('then') ? from(source).orderBy(() => 0) : from(source);
      const apply = () => Reflect.get(receiver, name).apply(receiver, values);
      const expectClosed = () => {
        for (const spy of [source, other]) expect([spy.leftOpen, spy.misuses]).toEqual([0, 0]);
      };
      return {
        source,
        other,
        apply,
        expectClosed,
        run: () => (isLazy ? apply().toArray() : apply()),
      };
    }

    const required = Object.keys(args).filter(parameter => !parameter.startsWith('_'));
    for (const paramName of required) {
      test(`checks ${paramName} at the call`, () => {
        const { apply, source } = setUp({ replace: { [paramName]: null } });
        expect(apply).toThrow(expect.objectContaining({ name: 'ArgumentNullError', paramName }));
        expect(source.opened).toBe(0);
      });
    }

    test('reads its source once, and leaves nothing open', async () => {
      const { run, source, expectClosed } = setUp();
      await run();
      expect(source.opened).toBe(1);
      expectClosed();
    });

    test.each([0, 1])('passes on a failure at element %i, and closes everything', async failAt => {
      const { run, expectClosed } = setUp({ failAt });
      expect(await failureOf(run)).toBe(sourceFailure);
      expectClosed();
    });

    if (Object.values(args).includes(otherSequence) || name === 'selectMany') {
      test('passes on a failure of its other sequence, and closes everything', async () => {
        const { run, expectClosed } = setUp({ otherFailAt: 1 });
        expect(await failureOf(run)).toBe(sourceFailure);
        expectClosed();
      });
    }

    for (const parameter of required.filter(key => typeof args[key] === 'function')) {
      test(`passes on a failure of ${parameter}, and closes everything`, async () => {
        const failure = new Error('The callback failed.');
        const fail = () => {
          throw failure;
        };
        const { run, expectClosed } = setUp({ replace: { [parameter]: fail } });
        expect(await failureOf(run)).toBe(failure);
        expectClosed();
      });
    }

    if (!isLazy) return;

    test('reads nothing until an element is asked for', () => {
      const { apply, source, other } = setUp();
      apply()[flavour === 'sync' ? Symbol.iterator : Symbol.asyncIterator]();
      expect([source.opened, other.opened]).toEqual([0, 0]);
    });

    test('runs twice when enumerated twice', async () => {
      const { apply, source } = setUp();
      const query = name === 'shuffle' ? apply().order() : apply();
      const first = plain(await query.toArray());
      expect(first).not.toEqual([]);
      expect(plain(await query.toArray())).toEqual(first);
      expect(source.opened).toBe(2);
    });

    test.each([1, 2, 6])('closes everything when a loop ends after %i', async limit => {
      const { apply, expectClosed } = setUp();
      const seen = [];
      for await (const element of apply()) if (seen.push(element) === limit) break;
      expect(seen).not.toEqual([]);
      expectClosed();
    });
  });
});
