import { expect, test } from 'vitest';
import type { Exercise } from '../../content/exercise.ts';
import { analyze } from '../../languages/csharp/analyze.ts';
import { findHints } from '../../languages/csharp/hints/hints.ts';
import { library } from '../../languages/csharp/testing/library.ts';
import { trialsFor } from './check/trials.ts';
import { csharpRunner } from './testing/csharp-runner.ts';
import { exercisesIn, testExercises } from './testing/test-exercises.ts';

test('every exercise is in C# too, and is checked on the same data', () => {
  const outline = (exercise: Exercise) => ({
    id: exercise.id,
    hasMistakes: exercise.mistakes.length > 0,
    trials: trialsFor(exercise).map(({ names }) => names),
  });
  expect(exercisesIn('csharp').map(outline)).toEqual(exercisesIn('typescript').map(outline));
});

test('no task or hint spells a name as TypeScript does', () => {
  const names = exercisesIn('csharp')
    .flatMap(({ task, hint }) => [...task, ...hint])
    .flatMap(text => text.match(/`[^`]+`/g) ?? []);
  const camelCase = /\.[a-z]|`[a-z]+[A-Z]|undefined/;
  expect(new Set(names.filter(name => camelCase.test(name)))).toEqual(new Set(['`lookUp`']));
});

testExercises('csharp', csharpRunner, ({ starter, solutions }) => {
  const programs = solutions.map(code => analyze(code, library));
  // A starter may earn a hint, since it is there to be improved.
  const problems = [analyze(starter, library), ...programs].flatMap(each => each.diagnostics);
  return [...problems, ...programs.flatMap(findHints)];
});
