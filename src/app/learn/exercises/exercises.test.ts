import { expect, test } from 'vitest';
import { nextExercise, versionsIn } from '../../content/exercise.ts';
import { withProbe } from '../../languages/typescript/probe.ts';
import { checkSnippet } from '../../languages/typescript/testing/check-snippet.ts';
import { probeTitle } from './check/check.ts';
import { nodeRunner } from './testing/node-runner.ts';
import { exercisesIn, testExercises } from './testing/test-exercises.ts';

const exercises = exercisesIn('typescript');

test('exercise ids are unique, and fit in a link', () => {
  const ids = exercises.map(({ id }) => id);
  expect(ids).toEqual([...new Set(ids)].filter(id => /^[a-z\d]+(-[a-z\d]+)*$/.test(id)));
});

test('after the last exercise comes the first that is unsolved', () => {
  const [a, b, c] = exercises;
  const next = (id: string, ...solved: string[]) => nextExercise([a, b, c], id, new Set(solved));
  expect(next(a.id, b.id)).toBe(b);
  expect(next(c.id, a.id)).toBe(b);
  expect(next(c.id, a.id, b.id)).toBeUndefined();
});

test('an exercise that lacks the wanted language is listed in the one that it has', () => {
  const [a, b] = exercises;
  const twin = { ...a, language: 'csharp' };
  expect(versionsIn([a, twin, b], 'csharp')).toEqual([twin, b]);
});

testExercises('typescript', nodeRunner(), ({ starter, solutions, probe }) => {
  const probed = probe ? [withProbe(solutions[0], probe, probeTitle)] : [];
  return [starter, ...solutions, ...probed].flatMap(code => checkSnippet(code));
});
