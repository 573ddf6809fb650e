import { describe, expect, test } from 'vitest';
import { nodeRunner } from '../testing/node-runner.ts';
import { exercisesIn } from '../testing/test-exercises.ts';
import { checkAnswer, type Runner } from './check.ts';
import { withTies } from './other-data.ts';

const exercises = exercisesIn('typescript');
const runner = nodeRunner();
const check = (id: string, code: string, using = runner) =>
  checkAnswer(
    exercises.find(exercise => exercise.id === id)!,
    code,
    using,
  );

describe('an answer may be', () => {
  test.each([
    ['an array', 'movie-names', 'movies.map(m => m.name).dump()'],
    ['a generator', 'movie-names', '(function* () { for (const m of movies) yield m.name; })()'],
    ['a set', 'all-subjects', 'new Set(students.flatMap(s => s.subjects))'],
    ['async', 'movie-names', 'fromAsync(movies).select(async m => m.name)'],
    ['what main returns', 'movie-names', 'function main() { return movies.select(m => m.name); }'],
    [
      'in another order, if the task names none',
      'movie-names',
      'movies.select(m => m.name).order()',
    ],
    [
      'the last of several dumps',
      'movie-names',
      'movies.dump().select(m => m.name).dump(); console.log(1);',
    ],
    [
      'made of instances, with their properties in any order',
      'yearly-pay',
      'class Pay { constructor(public yearly: number, public name: string) {} }\nemployees.select(e => new Pay(12 * e.salary, e.name))',
    ],
    ['a lookup for groups', 'names-by-age', 'students.toLookup(s => s.age, s => s.name)'],
    [
      'a map for a dictionary',
      'last-tour',
      'new Map(concerts.orderBy(c => c.year).select(c => [c.singerId, c.year]))',
    ],
    [
      'objects for groups',
      'names-by-age',
      'students.groupBy(s => s.age).select(g => ({ age: g.key, names: g.select(s => s.name) }))',
    ],
    [
      'objects with the key last',
      'names-by-age',
      'students.groupBy(s => s.age).select(g => ({ names: g.select(s => s.name), age: g.key }))',
    ],
    [
      'a dictionary for groups',
      'names-by-age',
      'students.groupBy(s => s.age).toDictionary(g => g.key, g => g.select(s => s.name))',
    ],
    [
      'a plain object for groups',
      'names-by-age',
      'const ages = {}; for (const s of students) (ages[s.age] ??= []).push(s.name); ages',
    ],
    [
      'a plain object for a dictionary',
      'last-tour',
      'Object.fromEntries(concerts.orderBy(c => c.year).select(c => [c.singerId, c.year]))',
    ],
    [
      'pairs for a dictionary',
      'last-tour',
      'concerts.groupBy(c => c.singerId).select(g => [g.key, g.max(c => c.year)])',
    ],
    [
      'objects for a dictionary',
      'last-tour',
      'concerts.groupBy(c => c.singerId).select(g => ({ singerId: g.key, year: g.max(c => c.year) }))',
    ],
    [
      'groups for lists',
      'teams',
      'let n = 0; students.select(s => s.name).order().toArray().groupBy(() => n++ >> 1)',
    ],
    [
      'a group for a list',
      'class-lists',
      'const names = students.toLookup(s => s.standardId, s => s.name);\nstandards.select(st => ({ standard: st.name, names: names.get(st.id) }))',
    ],
  ])('%s', async (_, id, code) => {
    expect(await check(id, code)).toEqual({ kind: 'passed', trials: 3 });
  });
});

test.each([
  [
    'groups without their keys',
    'names-by-age',
    'students.groupBy(s => s.age).select(g => g.select(s => s.name).toArray())',
  ],
  [
    'a dictionary turned around',
    'last-tour',
    'concerts.groupBy(c => c.singerId).select(g => ({ key: g.max(c => c.year), value: g.key }))',
  ],
  [
    'other names than the task gives',
    'movies-per-decade',
    'movies.countBy(m => m.releaseYear - m.releaseYear % 10)',
  ],
])('an answer may not be %s', async (_, id, code) => {
  expect(await check(id, code)).toMatchObject({ fault: { kind: 'different' } });
});

test('a typed-in result passes on the visible data, and fails on the next', async () => {
  expect(await check('nineties', `['Titanic', 'The Fifth Element', 'Terminator 2']`)).toMatchObject(
    {
      trial: { data: withTies, names: ['movies'] },
      fault: { kind: 'different' },
    },
  );
});

test.each([
  ['no result', 'console.log(movies);', { kind: 'silent' }],
  [
    'an error',
    '\nmovies.single();',
    { kind: 'threw', text: expect.stringContaining('more than one'), frames: [{ line: 2 }] },
  ],
  [
    'an error in a dump',
    'movies.select(m => m.x.y).dump();',
    { kind: 'threw', text: expect.stringMatching(/^TypeError/) },
  ],
  [
    'an error after the right result',
    'movies.select(m => m.name).dump(); throw "up";',
    { kind: 'threw', text: '"up"' },
  ],
  [
    'an endless result',
    'Enumerable.infiniteSequence(1, 1)',
    { kind: 'different', actual: { isCut: true } },
  ],
  ['a flood', 'for (let n = 0; n <= 10_000; n++) console.log(n);', { kind: 'flooded' }],
])('%s is named as the fault', async (_, code, fault) => {
  expect(await check('movie-names', code)).toMatchObject({ kind: 'failed', fault });
});

test('a syntax error is placed in the answer, not in the probe after it', async () => {
  expect(await check('stay-lazy', 'function shortNames() {')).toMatchObject({
    kind: 'not-compiled',
    error: { position: { line: 1 } },
  });
});

test('a probe says which function it misses', async () => {
  expect(await check('stay-lazy', '// nothing')).toMatchObject({
    fault: { kind: 'threw', text: 'ReferenceError: shortNames is not defined' },
  });
});

test('a solution that does not finish is not held against the answer', async () => {
  const stalled: Runner = async () => async () => ({ kind: 'timed-out' });
  await expect(check('movie-names', '1', stalled)).rejects.toThrow('The solution gave no result');
});
