import { describe, expect, test } from 'vitest';
import { runSnippet } from '../../testing/run-snippet.ts';

const shown = async (source: string) => (await runSnippet(source)).shown;

async function errorOf(source: string) {
  const { outputs, rootOf } = await runSnippet(source);
  return rootOf(outputs.find(output => output.kind === 'error')!.value);
}

describe('a run', () => {
  test('lasts until its timers are done, with errors in order', async () => {
    const source = `
      const sleep = (ms: number) => new Promise(resolve => setTimeout(resolve, ms));
      clearTimeout(setTimeout(() => console.log('cancelled'), 1e9));
      setTimeout(async () => {
        console.log('timer');
        setTimeout(() => { throw new Error('in a timer'); });
        await sleep(5);
        let ticks = 0;
        const id = setInterval(() => {
          console.log(++ticks);
          if (ticks < 2) return;
          clearInterval(id);
          Promise.reject('last');
        });
      });
      console.log('module');`;
    expect(await runSnippet(source)).toMatchObject({
      shown: ['module', 'timer', { thrown: 'Error: in a timer' }, '1', '2', { rejected: 'last' }],
      failed: true,
    });
  });

  test('waits for a dumped promise', async () => {
    expect(await shown('dump(new Promise(resolve => setTimeout(resolve, 5, 7)), "later")')).toEqual(
      [['later', { kind: 'promise', state: 'fulfilled', value: 7 }]],
    );
  });

  test('shows 10,000 outputs, then one notice, and still says why it failed', async () => {
    const outputs = await shown('for (let i = 0; i < 20000; i++) console.log(i); throw 1');
    expect(outputs.slice(9999)).toEqual([
      '9999',
      { notice: expect.stringContaining('10,000 outputs') },
      { thrown: 1 },
    ]);
  });

  test('ends by closing a generator that a dump cut off', async () => {
    const source = `
      function* endless() { try { for (;;) yield 0; } finally { console.log('closed'); } }
      dump(endless(), 'cut', { rows: 1 });`;
    expect(await shown(source)).toEqual([['cut', [0, '…']], 'closed']);
  });

  test('lets a snippet declare the name of a global', async () => {
    const source =
      'const movies = [1], orders = 2, from = 3, dump = 4; [movies, orders, from, dump]';
    expect(await shown(source)).toEqual([{ dump: [[1], 2, 3, 4] }]);
  });

  test('raises the limits of one dump', async () => {
    const source = 'for (const title of "ab") dump([1, 2, 3], title, { rows: 1 })';
    const { shown } = await runSnippet(source, { raisedLimits: { 1: { rows: 2, depth: 5 } } });
    expect(shown).toEqual([
      ['a', [1, '…']],
      ['b', [1, 2, '…']],
    ]);
  });

  test('is not charged for showing values', async () => {
    // Only taking the snapshot reads the getter, which moves a clock of the snippet's making.
    const source = `
      let now = performance.now();
      performance.now = () => now;
      dump({ get slow() { return (now += 1e6); } });
      [1].select(() => (now += 1e4)).dump();`;
    const { executeMs, outputs } = await runSnippet(source);
    expect(Math.round(executeMs / 1e4)).toBe(1);
    expect(outputs[1]).toMatchObject({ enumerationMs: expect.closeTo(1e4) });
  });
});

describe('an error', () => {
  test('points at the lines as the user wrote them', async () => {
    const source = [
      'interface Unused {',
      '  a: number;',
      '}',
      'function pick(): unknown {',
      '  return movies.where(m => m.rating > 9).dump().first();',
      '}',
      'pick();',
    ];
    expect(await errorOf(source.join('\n'))).toMatchObject({
      message: 'Sequence contains no elements',
      frames: [
        { line: 5, column: 49 },
        { line: 7, column: 1 },
      ],
    });
  });

  test('in a dumped query ends the program, and shows once', async () => {
    const source = `
      [1, 2].select(n => { if (n > 1) throw new Error('two'); return n; }).dump('rows');
      console.log('not reached');`;
    expect(await runSnippet(source)).toMatchObject({
      shown: [['rows', [1, 'Error: two']]],
      failed: true,
    });
  });

  test.each([
    "throw 'boom'",
    'throw { code: 7 }',
    'await Promise.reject(1)',
    'movies.select(() => { throw null; }).dump()',
  ])('that is no Error has a line too: %s', async statement => {
    const { outputs } = await runSnippet(`try { throw 'boom'; } catch {}\n\n${statement}`);
    expect(outputs.at(-1)).toMatchObject({ kind: 'error', position: { line: 3 } });
  });

  test('names a line once, however many calls in a row stand on it', async () => {
    const source = 'const f = n => n > 0 ? f(n - 1) : null.x;\nf(3);';
    expect(await errorOf(source)).toMatchObject({ frames: [{ line: 1 }, { line: 2 }] });
  });

  test('inside a dumped query teaches too', async () => {
    const { outputs, rootOf } = await runSnippet('students.select(s => s.subjects.Count())');
    expect(outputs.map(output => output.kind === 'dump' && rootOf(output.value))).toMatchObject([
      { end: { error: { hint: expect.stringContaining('write count') } } },
    ]);
  });

  test.each([
    ['movies.Where(m => m)', /write where/],
    ['"Avatar".Contains("va")', /includes to search a text/],
    ['"a".ToUpper()', /toUpperCase/],
    ["bands.take(2).join(', ')", /toArray\(\)\.join/],
    ['movies.Dump()', /write dump/],
    ['fromAsync(movies).chart({})', /toArrayAsync/],
    ['fromAsync(movies).asParallel()', /asEnumerable/],
    ['movies.where(m => m).map(m => m)', /LINQ has select/],
    ['movies.thenBy(m => m)', /right after orderBy/],
    ['movies.firstOrDefault(m => false).name', /OrDefault/],
    ['Console.WriteLine(1)', /console\.log/],
    ['document.title', /no page/],
  ])('from %s teaches', async (source, hint) => {
    expect(await errorOf(source)).toMatchObject({ hint: expect.stringMatching(hint) });
  });

  test.each([
    'Enumerable.infiniteSequence(1, 1).count()',
    'Enumerable.infiniteSequence(1, 1).orderBy(n => n).first()',
    '[...Enumerable.infiniteSequence(1, 1)]',
    'Array.from(Enumerable.infiniteSequence(1, 1))',
  ])('comes at once from %s', async source => {
    expect(await errorOf(source)).toMatchObject({ message: expect.stringMatching(/infinite/i) });
  });

  test.each(['endless().toArray()', '[...endless()]'])('names the limit in %s', async source => {
    expect(await errorOf(`function* endless() { for (;;) yield 0; }\n${source}`)).toMatchObject({
      message: expect.stringMatching(/10,000,000|10 million/),
    });
  });
});

describe('the built-in collections', () => {
  test('have the operators', async () => {
    const source = `
      function* numbers() { yield 1; yield 2; }
      [[1, 2].sum(), 'ab'.count(), new Set([4]).first(), new Map([[1, 2]]).single(),
       Uint8Array.of(3, 9).max(), numbers().last(), 'ab'.index().last()]`;
    expect(await shown(source)).toEqual([{ dump: [3, 2, 4, [1, 2], 9, 2, [1, 'b']] }]);
  });

  test('keep their native methods, and show none of ours to for…in', async () => {
    const source = `
      const list = [1, 2], keys = [];
      for (const key in list) keys.push(key);
      [keys, list.reverse() === list, list.join('-'), list.concat([3]), 'a'.concat('b'),
       /b/.exec('ab').index, 'index' in list]`;
    expect(await shown(source)).toEqual([
      { dump: [['0', '1'], true, '2-1', [2, 1, 3], 'ab', 1, false] },
    ]);
  });

  test("have LINQ's join and concat where only LINQ can be meant", async () => {
    const source = `
      const same = (x: unknown) => x;
      [[1], new Set([1]), Uint8Array.of(1), [1].values()]
        .map(outer => outer.join([1, 2], same, same, (a, b) => a + b).toArray())
        .concat(from([[1].concat(from([2]))]))`;
    expect(await shown(source)).toEqual([{ dump: [[2], [2], [2], [2], [1, 2]] }]);
  });
});

describe('the console', () => {
  test('joins text, fills in formats, and keeps objects as values', async () => {
    const source = `
      console.log('a', 1, null, -0, 2n);
      console.info('%s is %d%% %cdone', 'it', 99.5, 'color: red', '!');
      console.log('movie:', { id: 1 });
      console.table([1]);
      console.count(); console.count();
      console.assert(true); console.assert(false, 'why');`;
    expect(await shown(source)).toEqual([
      'a 1 null -0 2n',
      'it is 99% done !',
      { log: ['movie:', { id: 1 }] },
      { dump: [1] },
      'default: 1',
      'default: 2',
      'Assertion failed: why',
    ]);
  });

  test('does not use up an iterator', async () => {
    expect(await shown('const it = [1].values(); console.log(it); [...it]')).toEqual([
      expect.stringContaining('an iterator'),
      { dump: [1] },
    ]);
  });
});

test("dump can be a collection's callback", async () => {
  const source = '[1].forEach(dump); new Set([{ a: 2 }]).forEach(dump); [3].map(dump).length';
  expect(await shown(source)).toEqual([{ dump: 1 }, { dump: { a: 2 } }, { dump: 3 }, { dump: 1 }]);
});

test("an array's operator has its name", async () => {
  expect((await runSnippet('movies.count.name')).shown).toEqual([{ dump: 'count' }]);
});
