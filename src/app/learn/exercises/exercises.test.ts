import { describe, expect, test } from 'vitest';
import { readExercises } from '../../../../scripts/vite/read-exercises.ts';
import { checkSnippet } from '../../languages/typescript/testing/check-snippet.ts';
import { checkAnswer, type Execute, probeTitle } from './check/check.ts';
import { isSame } from './check/match.ts';
import { type FinishedRun, outcomeOf } from './check/outcome.ts';
import { withProbe } from '../../languages/typescript/probe.ts';
import { trialsFor } from './check/trials.ts';
import { nextExercise } from '../../content/exercise.ts';
import { nodeRunner } from './testing/node-runner.ts';

const exercises = readExercises().flatMap(chapter => chapter.exercises);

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

describe.each(exercises)('$id', exercise => {
  const { starter, solutions, mistakes, probe, orderMatters } = exercise;
  const runner = nodeRunner();
  const check = (code: string) => checkAnswer(exercise, code, runner);

  test('has no problem in the editor', () => {
    const probed = probe ? [withProbe(solutions[0], probe, probeTitle)] : [];
    expect([starter, ...solutions, ...probed].flatMap(code => checkSnippet(code))).toEqual([]);
  });

  test('each solution passes', async () => {
    for (const code of solutions) expect(await check(code), code).toMatchObject({ kind: 'passed' });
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
    const execute = (await runner({ code: solutions[0], language: exercise.language })) as Execute;
    const results = [];
    for (const { data } of trialsFor(exercise)) {
      const outcome = outcomeOf((await execute(data)) as FinishedRun);
      if (outcome.kind === 'value') results.push(outcome.value);
    }
    const [visible, ...others] = results;
    expect(others.map(other => isSame(visible, other, orderMatters))).toContain(false);
  });
});
