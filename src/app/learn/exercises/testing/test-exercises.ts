import { describe, expect, test } from 'vitest';
import { readExercises } from '../../../../../scripts/vite/read-exercises.ts';
import type { Exercise } from '../../../content/exercise.ts';
import type { LanguageId } from '../../../program/source.ts';
import { checkAnswer, type Execute, type Runner } from '../check/check.ts';
import { isSame } from '../check/match.ts';
import { type FinishedRun, outcomeOf } from '../check/outcome.ts';
import { trialsFor } from '../check/trials.ts';

export const exercisesIn = (language: LanguageId): Exercise[] =>
  readExercises()
    .flatMap(chapter => chapter.exercises)
    .filter(exercise => exercise.language === language);

/** The tests that every exercise passes in every language. */
export function testExercises(
  language: LanguageId,
  runner: Runner,
  findProblems: (exercise: Exercise) => unknown[],
): void {
  describe.each(exercisesIn(language))('$id', exercise => {
    const { starter, solutions, mistakes, probe, orderMatters } = exercise;
    const check = (code: string) => checkAnswer(exercise, code, runner);

    test('has no problem in the editor', () => {
      expect(findProblems(exercise)).toEqual([]);
    });

    test('each solution passes', async () => {
      for (const code of solutions)
        expect(await check(code), code).toMatchObject({ kind: 'passed' });
    });

    test('the starter runs, and gives a wrong result', async () => {
      expect(await check(starter)).toMatchObject({ kind: 'failed', fault: { kind: 'different' } });
    });

    test.each(mistakes)('mistake %$ fails', async code => {
      expect(await check(code), code).toMatchObject({ kind: 'failed' });
    });

    // A probe calls a function with arguments of its own, so a result cannot stand in for that.
    if (probe) return;
    test('a typed-in result fails, since other data has another', async () => {
      const execute = (await runner({ code: solutions[0], language })) as Execute;
      const results = [];
      for (const { data } of trialsFor(exercise)) {
        const outcome = outcomeOf((await execute(data)) as FinishedRun);
        if (outcome.kind === 'value') results.push(outcome.value);
      }
      const [visible, ...others] = results;
      expect(others.map(other => isSame(visible, other, orderMatters))).toContain(false);
    });
  });
}
