import { expect, test } from 'vitest';
import { expectSameOutput, hintsOf } from '../testing/hints-of.ts';

const { fixed, marked, warnings, expectNone } = hintsOf('where-before');

const cases = [
  ...['any', 'count', 'longCount', 'first', 'last', 'single']
    .concat('firstOrDefault', 'lastOrDefault', 'singleOrDefault')
    .map(name => [`[1, 2, 3].where(n => n === 2).${name}()`, `[1, 2, 3].${name}(n => n === 2)`]),
  ['[0, 1].where(Boolean).count()', '[0, 1].count(Boolean)'],
  ['[0, 1]\n  .where(n => n)\n  .any()\n  .toString()', '[0, 1]\n  .any(n => n)\n  .toString()'],
  ['[1].where(n => n) // why\n  .any(/* so */)', '[1].any(n => n) // why\n  /* so */'],
  ['([1].where(n => n)).any()', '([1].any(n => n))'],
  ['students.at(9)?.subjects.where(s => s).any()', 'students.at(9)?.subjects.any(s => s)'],
  [
    '[1, "a"].where(x => typeof x === "string").first().length',
    '[1, "a"].first(x => typeof x === "string").length',
  ],
  [
    'await fromAsync([1, 2]).where(async n => n > 1).firstAsync()',
    'await fromAsync([1, 2]).firstAsync(async n => n > 1)',
  ],
  ['[1, 2].values().where(n => n > 1).any()', '[1, 2].values().any(n => n > 1)'],
  [
    'Enumerable.infiniteSequence(1, 1).where(n => n > 5).first()',
    'Enumerable.infiniteSequence(1, 1).first(n => n > 5)',
  ],
  [
    '(from m in movies select m.rating).where(r => r > 4).count()',
    '(from m in movies select m.rating).count(r => r > 4)',
  ],
  [
    'from s in students let n = s.subjects.where(x => x > "M").count() select n',
    'from s in students let n = s.subjects.count(x => x > "M") select n',
  ],
].map(pair => pair.map(code => `dump(${code});`));

test.each(cases)('%s becomes %s', (before, after) => expect(fixed(before)).toEqual([after]));

test('the fixes keep the output', () => expectSameOutput(cases));

test('the fix warns if last would call a test with effects in another order', () => {
  const query = 'let n = 0; movies.where(() => n++ < 2)';
  expect([`${query}.last()`, `${query}.first()`].flatMap(warnings)).toEqual([true, false]);
});

test('marks the where', () => expect(marked('movies.where(m => m).any()')).toEqual(['where']));

test('a fix that would lose a type guard is not offered', () => {
  const query = '[1, "a"].asQueryable().where(x => typeof x === "string").first()';
  expect(fixed(query)).toHaveLength(1);
  expect(fixed(`${query}.length`)).toEqual([]);
});

test.each([
  'movies.where((m, i) => i > 2).any()',
  'const odd = (m: Movie, i = 0) => i % 2; movies.where(odd).count()',
  'movies.where((...args) => args[1] > 2).any()',
  'declare const test: any; movies.where(test).any()',
  'movies.where(m => m.rating > 4).any(m => m.rating < 5)',
  'movies.where(m => m.rating > 4).firstOrDefault(movies[0])',
  'movies.where(m => m.rating > 4).select(m => m.name).first()',
  'movies.where(m => m.rating > 4).all(m => m.name)',
  'const good = movies.where(m => m.rating > 4); good.any()',
  '(from m in movies where m.rating > 4 select m).count()',
  'class Q { where(p: (n: number) => boolean) { return this; } any() {} } new Q().where(n => !n).any()',
])('no hint for %s', expectNone);
