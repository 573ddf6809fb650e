import { expect, test } from 'vitest';
import { expectSameOutput, hintsOf, outputOf } from '../testing/hints-of.ts';

const { fixed, marked, expectNone } = hintsOf('second-ordering');

test('offers to break ties, or to say the same with one sort', async () => {
  const source = 'dump(["b", "aa", "a"].orderBy(s => s.length).orderByDescending(s => s[0]));';
  const [ties, same] = fixed(source);
  expect(ties).toBe(source.replace('orderByDescending', 'thenByDescending'));
  expect(same).toBe('dump(["b", "aa", "a"].orderByDescending(s => s[0]).thenBy(s => s.length));');
  expect(await outputOf(ties)).toEqual([{ dump: ['b', 'a', 'aa'] }]);
  await expectSameOutput([[source, same]]);
});

test.each([
  ['[1].orderBy(a => a).orderDescending()', '[1].orderBy(a => a).thenByDescending(x => x)'],
  [
    '["a"].order().order(StringComparer.ordinal)',
    '["a"].order().thenBy(x => x, StringComparer.ordinal)',
  ],
  // With a third key, changing the places of two would change the result.
  [
    '[1].orderBy(a => a).orderBy(b => b).thenBy(c => c)',
    '[1].orderBy(a => a).thenBy(b => b).thenBy(c => c)',
  ],
  [
    '[1].orderBy(a => a).thenBy(b => b).orderBy(c => c)',
    '[1].orderBy(a => a).thenBy(b => b).thenBy(c => c)',
  ],
  [
    'from m in movies\norderby m.rating descending\norderby m.name\nselect m',
    'from m in movies\norderby m.rating descending, m.name\nselect m',
  ],
  [
    'from m in movies orderby m.rating ascending // why\norderby m.name select m',
    'from m in movies orderby m.rating ascending, // why\n m.name select m',
  ],
  [
    '(from m in movies orderby m.rating select m).orderBy(m => m.name)',
    '(from m in movies orderby m.rating select m).thenBy(m => m.name)',
  ],
  [
    'const q = [1].orderBy(a => a).orderBy(b => b); q.thenBy(c => c)',
    'const q = [1].orderBy(a => a).thenBy(b => b); q.thenBy(c => c)',
  ],
])('%s becomes only %s', (before, after) => expect(fixed(before)).toEqual([after]));

test('marks the second sort', () => {
  expect(marked('fromAsync([1]).order().orderBy(n => n)')).toEqual(['orderBy']);
  const mixed = 'from n in [1].order() orderby -n select n';
  expect(marked(mixed)).toEqual(['orderby']);
  expect(fixed(mixed)).toEqual([]);
});

test.each([
  'movies.orderBy(m => m.rating).thenBy(m => m.name)',
  'movies.orderBy(m => m.rating).take(3).orderBy(m => m.name)',
  'const sorted = movies.orderBy(m => m.rating); sorted.orderBy(m => m.name)',
  'from m in movies orderby m.rating, m.name select m',
  'class Q { orderBy() { return this; } } new Q().orderBy().orderBy()',
])('no hint for %s', expectNone);
