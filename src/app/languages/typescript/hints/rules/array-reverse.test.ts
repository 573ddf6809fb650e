import { expect, test } from 'vitest';
import { hintsOf, outputOf } from '../testing/hints-of.ts';

const { fixed, marked, expectNone } = hintsOf('array-reverse');

test('both fixes give the same elements, and leave the array alone', async () => {
  const source = 'const xs = [1, 2]; dump(xs.reverse()); dump(xs);';
  const results = fixed(source);
  expect(results).toEqual([
    source.replace('reverse', 'asEnumerable().reverse'),
    source.replace('reverse', 'toReversed'),
  ]);
  expect(await outputOf(source)).toEqual([{ dump: [2, 1] }, { dump: [2, 1] }]);
  for (const result of results) {
    expect(await outputOf(result)).toEqual([{ dump: [2, 1] }, { dump: [1, 2] }]);
  }
});

test('only the copy is offered where an array is needed', () => {
  expect(fixed('movies.reverse()[0]')).toEqual(['movies.toReversed()[0]']);
});

test.each([
  'movies.reverse()',
  'movies.sort().reverse()',
  'students.first().subjects.reverse().dump(); let end;',
  'const all = () => movies; all().reverse()',
  'const bytes = new Uint8Array(2); bytes.reverse()',
  'from s in students from x in s.subjects.reverse() select x',
])('marks %s', source => expect(marked(source)).toEqual(['reverse']));

test.each([
  'from(movies).reverse()',
  '"abc".reverse()',
  '[...movies].reverse()',
  '"a b".split(" ").reverse()',
  'movies.slice().sort().reverse()',
  'movies.take(2).toArray().reverse()',
  'movies.reverse(); movies',
  'class Tape { reverse() { return 1; } } const tape = new Tape(); tape.reverse()',
])('no hint for %s', expectNone);
