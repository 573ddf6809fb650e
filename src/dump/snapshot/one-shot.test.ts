import { describe, expect, test } from 'vitest';
import { from, fromAsync } from '../../engine/index.ts';
import { counter, snap, captureLive } from './testing/snap.ts';

async function gather(source) {
  const elements = [];
  for await (const element of source) elements.push(element);
  return elements;
}

describe('an iterator', () => {
  test('replays the rows that were shown, then goes on', () => {
    const iterator = counter(5).numbers();
    const { root, value } = captureLive(iterator, { rows: 2 });
    expect(root()).toMatchObject({ type: 'Generator', items: [0, 1], end: { cut: 'rows' } });
    expect(value).toBe(iterator);
    expect([...iterator]).toEqual([0, 1, 2, 3, 4]);
  });

  test('can be dumped twice, and in the middle of its use', () => {
    const iterator = [1, 2, 3].values();
    expect(snap(iterator).items).toEqual([1, 2, 3]);
    iterator.next();
    expect(snap(iterator).items).toEqual([2, 3]);
    expect(from(iterator).toArray()).toEqual([2, 3]);
  });

  test('replays its error too', () => {
    function* failing() {
      yield 1;
      throw new Error('late');
    }
    const { value, failure } = captureLive(failing());
    expect(failure.error.message).toBe('late');
    expect(value.next().value).toBe(1);
    expect(() => value.next()).toThrow('late');
  });

  test('is closed by the program, or else at the end of the run', () => {
    const early = counter();
    const [first] = captureLive(early.numbers()).value;
    expect([first, early.log.closed]).toEqual([0, 1]);

    const late = counter();
    const { close } = captureLive(late.numbers());
    expect(late.log.closed).toBe(0);
    close();
    expect(late.log.closed).toBe(1);
  });

  test('that is frozen is replayed by a stand-in', () => {
    expect([...captureLive(Object.freeze(counter(2).numbers())).value]).toEqual([0, 1]);
  });

  test('inside another value is not read', () => {
    const { log, numbers, asyncNumbers } = counter(2);
    const node = snap([numbers(), from(numbers()).where(Boolean), asyncNumbers()]);
    expect(node.items).toEqual([
      { kind: 'unread', type: 'Generator' },
      { kind: 'unread', type: 'Enumerable' },
      { kind: 'unread', type: 'AsyncGenerator' },
    ]);
    expect(log.pulled).toBe(0);
  });
});

describe('a query over an iterator', () => {
  test('goes on after the dump, and runs its callbacks once', () => {
    const seen = [];
    const query = from(counter(6).numbers()).where(n => seen.push(n) && n % 2 === 0);
    const { root, value } = captureLive(query, { rows: 1 });
    expect(root().items).toEqual([0]);
    expect(value.select(n => n * 10).toArray()).toEqual([0, 20, 40]);
    expect(seen).toEqual([0, 1, 2, 3, 4, 5]);
  });

  test('that is ordered goes on, but says why it cannot be ordered further', () => {
    const { value } = captureLive(from(counter(4).numbers()).orderBy(n => n % 2));
    expect(value.toArray()).toEqual([0, 2, 1, 3]);
    expect(() => value.thenBy(n => n).toArray()).toThrow('pass the generator function');
  });

  test('that is async goes on too', async () => {
    const captured = captureLive(
      fromAsync(counter(4).asyncNumbers()).where(n => n > 0),
      { rows: 1 },
    );
    await captured.settled;
    expect(captured.root().items).toEqual([1]);
    expect(await captured.value.toArrayAsync()).toEqual([1, 2, 3]);
  });
});

describe('an async iterator', () => {
  test('gives every element to the dump and to the program, at the same time', async () => {
    const iterator = counter(5).asyncNumbers();
    const { root, settled } = captureLive(iterator, { rows: 3 });
    expect(await gather(iterator)).toEqual([0, 1, 2, 3, 4]);
    await settled;
    expect(root().items).toEqual([0, 1, 2]);
  });

  test('that the program leaves early still fills its table, and is closed after', async () => {
    const { log, asyncNumbers } = counter();
    const { root, value, settled } = captureLive(asyncNumbers(), { rows: 10 });
    await value.return();
    await settled;
    expect(root().items).toHaveLength(10);
    await expect.poll(() => log.closed).toBe(1);
  });

  test('from a ReadableStream is replayed by another stream', async () => {
    const { root, value, settled } = captureLive(ReadableStream.from([1, 2, 3]), { rows: 1 });
    await settled;
    expect(root()).toMatchObject({ items: [1], end: { cut: 'rows' } });
    expect(await gather(value)).toEqual([1, 2, 3]);
  });
});
