import { expect, test } from 'vitest';
import { expectSameOutput, hintsOf, outputOf } from '../testing/hints-of.ts';

const { fixed, marked, warnings, expectNone } = hintsOf('count-for-any');

const cases = [
  ['movies.count() > 0', 'movies.any()'],
  ['movies.longCount(m => m.rating > 9) >= 1', 'movies.any(m => m.rating > 9)'],
  ['0 < movies.count()', 'movies.any()'],
  ['0 !== "".count()', '"".any()'],
  ['movies.skip(9).count() === 0', '!movies.skip(9).any()'],
  ['1 > movies.count()', '!movies.any()'],
  ['(movies.count() == 0).toString()', '(!movies.any()).toString()'],
  ['(movies.count() > 0).toString()', 'movies.any().toString()'],
  ['!(movies.count() > 0)', '!movies.any()'],
  ['typeof(0 < movies.count())', 'typeof movies.any()'],
  ['movies.count() <= 0 === false', '!movies.any() === false'],
  ['(movies.count()) > (0) ? 1 : 2', '(movies.any()) ? 1 : 2'],
  ['movies.count() /* a */ > // b\n0', 'movies.any() /* a */ // b\n'],
  ['(() => { return 0 < // a\nmovies.count(); })()', '(() => { return movies.any() // a\n; })()'],
  ['await fromAsync(movies).countAsync() === 0', '!await fromAsync(movies).anyAsync()'],
  ['(from m in movies select m.name).count() > 0', '(from m in movies select m.name).any()'],
  [
    'from s in students where s.subjects.count() === 0 select { s.name }',
    'from s in students where !s.subjects.any() select { s.name }',
  ],
].map(pair => pair.map(code => `dump(${code});`));

test.each(cases)('%s becomes %s', (before, after) => expect(fixed(before)).toEqual([after]));

test('the fixes keep the output', () => expectSameOutput(cases));

test('every comparison that gets a fix keeps its answer for 0, 1 and 2 elements', async () => {
  const sources = ['<', '<=', '>', '>=', '==', '!=', '===', '!=='].flatMap(operator =>
    [0, 1, 2]
      .flatMap(n => [`xs.count() ${operator} ${n}`, `${n} ${operator} xs.count()`])
      .map(code => `for (const xs of ['', 'a', 'ab']) dump(${code});`),
  );
  const hinted = sources.filter(source => marked(source).length > 0);
  expect(hinted).toHaveLength(16);
  await expectSameOutput(hinted.map(source => [source, ...fixed(source)]));
});

test('the fix lets an endless source answer', async () => {
  const [source] = fixed('Enumerable.infiniteSequence(1, 1).count(n => n > 5) > 0');
  expect(await outputOf(source)).toEqual([{ dump: true }]);
});

test('the fix warns if a callback has effects', () => {
  expect(warnings('let n = 0; movies.count(() => ++n) > 0')).toEqual([true]);
  expect(warnings('const q = movies.select(m => dump(m)); q.count() > 0')).toEqual([true]);
  expect(warnings('movies.count(m => { let n = m.rating; return ++n; }) > 0')).toEqual([false]);
});

test('marks the name, on a database and a parallel query too', () => {
  expect(marked('movies.asQueryable().count() > 0')).toEqual(['count']);
  expect(marked('await movies.asParallel().countAsync() > 0')).toEqual(['countAsync']);
});

test.each([
  'movies.count() > 1',
  'movies.count() === 1',
  'movies.count() >= 0',
  'movies.count() - 1 > 0',
  'movies.length > 0',
  'movies.sum(m => m.rating) > 0',
  'students.at(9)?.subjects.count() === 0',
  'class Bag { count() { return 1; } any() { return true; } } new Bag().count() > 0',
  'declare const x: number[] | { count(): number }; x.count() > 0',
  'declare const x: any; x.count() > 0',
  '"movies.count() > 0" // movies.count() > 0',
])('no hint for %s', expectNone);
