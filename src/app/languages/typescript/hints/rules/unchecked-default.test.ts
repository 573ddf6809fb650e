import { expect, test } from 'vitest';
import { expectSameOutput, hintsOf, outputOf } from '../testing/hints-of.ts';

const { fixed, marked, expectNone } = hintsOf('unchecked-default');

const cases = [
  [
    'dump(movies.firstOrDefault().name);',
    'dump(movies.first().name);',
    'dump(movies.firstOrDefault()?.name);',
  ],
  [
    'dump(movies.lastOrDefault(m => m.rating > 4)!["name"]);',
    'dump(movies.last(m => m.rating > 4)["name"]);',
    'dump(movies.lastOrDefault(m => m.rating > 4)?.["name"]);',
  ],
  [
    'const m = movies.elementAtOrDefault(1); m!.name.dump();',
    'const m = movies.elementAt(1); m.name.dump();',
    'const m = movies.elementAtOrDefault(1); m?.name.dump();',
  ],
  [
    'dump((await fromAsync(movies).firstOrDefaultAsync()).name);',
    'dump((await fromAsync(movies).firstAsync()).name);',
    'dump((await fromAsync(movies).firstOrDefaultAsync())?.name);',
  ],
  ['dump([1].singleOrDefault() + 1);', 'dump([1].single() + 1);'],
  ['dump(Math.abs([1].firstOrDefault()));', 'dump(Math.abs([1].first()));'],
  [
    'const { name } = movies.firstOrDefault(); dump(name);',
    'const { name } = movies.first(); dump(name);',
  ],
  // `?.` would leave an undefined in the sum.
  ['dump(movies.firstOrDefault()!.rating + 1);', 'dump(movies.first().rating + 1);'],
  ['dump(movies.firstOrDefault().rating + 1);', 'dump(movies.first().rating + 1);'],
  // `first` would throw where the other use is ready for a miss.
  [
    'const m = movies.firstOrDefault(); dump(m ?? 0); dump(m!.name);',
    'const m = movies.firstOrDefault(); dump(m ?? 0); dump(m?.name);',
  ],
  [
    'dump(from n in ["ab"] let c = n.firstOrDefault() let k = 1 select c!.length);',
    'dump(from n in ["ab"] let c = n.firstOrDefault() let k = 1 select c?.length);',
  ],
];

test.each(cases)('%s', (before, ...after) => expect(fixed(before)).toEqual(after));

test('the fixes keep the output when there is an element', () =>
  expectSameOutput(cases.flatMap(([before, ...all]) => all.map(after => [before, after]))));

test('when there is none, they do what their titles say', async () => {
  const [insisting, skipping] = fixed('dump(movies.skip(9).firstOrDefault()!.name);');
  expect(JSON.stringify(await outputOf(insisting))).toContain('Sequence contains no elements');
  expect(await outputOf(skipping)).toEqual([{ dump: undefined }]);
});

test('marks each unchecked use, and no checked one', () => {
  const source = 'const m = movies.firstOrDefault(); m!.name; if (m) m.name; m.rating;';
  expect(marked(source)).toEqual(['m', 'm']);
  expect(marked('movies.asQueryable().firstOrDefault()!.name')).toEqual(['firstOrDefault']);
});

test.each([
  'movies.firstOrDefault().dump()',
  'const m = movies.firstOrDefault(); m.dump("First"); dump(m); console.log(m, `${m}`);',
  'movies.firstOrDefault()?.name',
  '(movies.firstOrDefault() ?? movies[0]).name',
  'movies.firstOrDefault(movies[0]).name',
  'movies.firstOrDefault(m => m.rating > 9, movies[0]).name',
  'students.at(0)?.subjects.firstOrDefault("").length',
  'const m = movies.firstOrDefault(); if (!m) throw new Error(); m!.name',
  'const m = movies.firstOrDefault(); m && m.name; m === undefined',
  'let m = movies.firstOrDefault(); m = movies.at(0); m!.name',
  'const show = (m?: Movie) => m; show(movies.firstOrDefault())',
  '"First: " + ["a"].firstOrDefault()',
  'fromAsync(movies).firstOrDefaultAsync().then(dump)',
  'movies.at(0)!.name',
  'class Q { firstOrDefault(): Movie | undefined { return; } } new Q().firstOrDefault()!.name',
])('no hint for %s', expectNone);
