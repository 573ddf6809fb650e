import { expect, test } from 'vitest';
import { hintsOf, outputOf } from '../testing/hints-of.ts';

const { fixed, marked, expectNone } = hintsOf('never-enumerated');

const cases = [
  ['[2, 1].order();\nlet end;', '[2, 1].order().dump();\nlet end;'],
  ['from n in [1, 2] select n;\nlet end;', 'dump(from n in [1, 2] select n);\nlet end;'],
  ['const q = from([1, 2]); // why', 'const q = from([1, 2]); // why\nq.dump();'],
  [
    'const q = from n in [1, 2] where n select n',
    'const q = from n in [1, 2] where n select n\nq.dump();',
  ],
  ['{\n  const q = fromAsync([1, 2]);\n}', '{\n  const q = fromAsync([1, 2]);\n  q.dump();\n}'],
  ['function main() { [1, 2].take(2); }', 'function main() { [1, 2].take(2).dump(); }'],
];

test.each(cases)('%s shows its elements once fixed', async (before, after) => {
  expect(fixed(before)).toEqual([after]);
  expect(await outputOf(before)).toEqual([]);
  expect(await outputOf(after)).toEqual([{ dump: [1, 2] }]);
});

test('marks the last operator, or the last variable', () => {
  expect(marked('movies.skip(1).take(1); movies')).toEqual(['take']);
  expect(marked('await fromAsync(movies).take(1); movies')).toEqual(['take']);
  expect(marked('const a = movies.skip(1); const b = a.take(1);')).toEqual(['b']);
});

test.each([
  'movies.take(1)',
  'movies.take(1); function helper() {} type Name = string;',
  'movies.take(1).dump(); dump(movies.take(1)); let end;',
  'movies.toLookup(m => m.rating); movies.forEach(m => m); let end;',
  'movies.pipe(all => all.dump()); let end;',
  'const list = movies.take(1).toList();',
  'const q = movies.take(1); q',
  'const q = movies.take(1); dump({ q });',
  'export const q = movies.take(1);',
  'const q = movies.take(1); export { q };',
  'const top = () => movies.take(1);',
  'function show() { return movies.take(1).dump(); } show(); let end;',
  'class Q { where() { return this; } } new Q().where(); let end;',
])('no hint for %s', expectNone);
