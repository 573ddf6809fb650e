import { afterEach, describe, expect, test, vi } from 'vitest';
import { from } from '../index.ts';
import { longArrayLength } from './scan-loop.ts';
import { specialize } from './specialize.ts';

const longArray = () => Array.from({ length: longArrayLength }, (_, index) => index);

function spyOnFunction(make = Function) {
  const spy = vi.fn(function (text) {
    return make(text);
  });
  vi.stubGlobal('Function', spy);
  return spy;
}

afterEach(() => void vi.unstubAllGlobals());

describe('a loop', () => {
  const loop = items => items.length;

  test('has one copy for each set of callbacks', () => {
    const above = limit => specialize(loop, [n => n > limit]);
    const other = specialize(loop, [n => n < 0]);
    expect(above(1)).toBe(above(2));
    expect(new Set([loop, above(1), other]).size).toBe(3);
    expect(other([1, 2])).toBe(2);
  });

  test('is its own copy if it needs a name from outside', () => {
    const dependent = items => loop(items);
    for (let run = 0; run < 2; run++) expect(specialize(dependent, ['outside'])).toBe(dependent);
  });

  test('is forgotten after many others', () => {
    const first = specialize(loop, ['first']);
    for (let n = 0; n < 300; n++) specialize(loop, [n]);
    expect(specialize(loop, ['first'])).not.toBe(first);
  });
});

describe('a query over a long array', () => {
  test('compiles one loop, which holds no text of the callbacks', () => {
    const compile = spyOnFunction();
    const countAbove = threshold => from(longArray()).count(n => n > threshold);
    expect([countAbove(9), countAbove(99)]).toEqual([longArrayLength - 10, longArrayLength - 100]);
    expect(compile).toHaveBeenCalledOnce();
    expect(compile.mock.calls[0][0]).not.toContain('threshold');
  });

  test('runs that copy, while a short one compiles nothing', () => {
    const runsInCopy = items => from(items).any(() => /eval at/.test(new Error().stack!));
    expect([runsInCopy(longArray()), runsInCopy([1])]).toEqual([true, false]);
  });

  test('runs where a policy forbids compiling, and asks only once', () => {
    const compile = spyOnFunction(() => {
      throw new EvalError('Refused');
    });
    const query = from(longArray()).where(n => n % 10_000 === 1);
    expect([query.count(), query.count()]).toEqual([5, 5]);
    expect(compile).toHaveBeenCalledOnce();
  });

  test('takes a callback that has no text', () => {
    const isLast = Object.setPrototypeOf(n => n === longArrayLength - 1, null);
    expect(from(longArray()).single(isLast)).toBe(longArrayLength - 1);
  });

  test('notices that the array has changed', () => {
    const items = longArray();
    expect(() => from(items).sum(() => items.pop())).toThrow('Collection was modified');
  });

  test('groups and sorts as a generator does', () => {
    const answers = source => [
      source
        .groupBy(n => ({ digit: n % 10 }))
        .select(group => [group.key.digit, group.takeLast(2).sum()]),
      source.orderBy(n => `${n % 7}`).thenByDescending(n => n % 1000),
      source.orderByDescending(n => n % 1000).take(70),
    ];
    const [fromArray, fromGenerator] = [longArray(), () => longArray().values()].map(source =>
      answers(from(source)).map(query => query.toArray().join()),
    );
    expect(fromArray).toEqual(fromGenerator);
  });
});
