import type { CompileError } from '../../../program/program.ts';
import type { Exercise } from '../../../content/exercise.ts';
import { isSame } from './match.ts';
import {
  type FinishedRun,
  type Interruption,
  type RunFailure,
  type Outcome,
  outcomeOf,
} from './outcome.ts';
import { reshape } from './reshape.ts';
import { type Trial, trialsFor } from './trials.ts';
import type { Value } from './value.ts';
import type { Source } from '../../../program/source.ts';

export type Execute = (data: Trial['data']) => Promise<FinishedRun | Interruption>;

/** Compiles code, with a probe after it if one is given, to run on one set of data after another. */
export type Runner = (source: Source, probe?: string) => Promise<Execute | CompileError>;

/** Tells the probe's dump from the answer's own. */
export const probeTitle = 'What the probe saw';

export type Fault =
  RunFailure | { kind: 'different'; expected: Value; actual: Value; dumps: number };

export type Verdict =
  | { kind: 'passed'; trials: number }
  | { kind: 'not-compiled'; error: CompileError }
  /** The answer compiles, but the probe's call of it does not. */
  | { kind: 'not-callable'; error: CompileError }
  | { kind: 'failed'; trial: Trial; fault: Fault };

type RunTrial = (trial: Trial) => Promise<Outcome>;

async function compileForTrials(
  code: string,
  { language, probe }: Exercise,
  runner: Runner,
): Promise<RunTrial | Verdict> {
  // By itself first, so that an unclosed brace is not blamed on the probe.
  const alone = await runner({ code, language });
  if (typeof alone !== 'function') return { kind: 'not-compiled', error: alone };
  const execute = probe ? await runner({ code, language }, probe) : alone;
  if (typeof execute !== 'function') return { kind: 'not-callable', error: execute };
  return async ({ data }) => {
    const run = await execute(data);
    return 'outputs' in run ? outcomeOf(run, probe && probeTitle) : run;
  };
}

/** Runs an answer and the solution on each set of data in turn, up to the first difference. */
export async function checkAnswer(
  exercise: Exercise,
  code: string,
  runner: Runner,
): Promise<Verdict> {
  const answer = await compileForTrials(code, exercise, runner);
  if (typeof answer !== 'function') return answer;
  const solution = await compileForTrials(exercise.solutions[0], exercise, runner);

  const trials = trialsFor(exercise);
  for (const trial of trials) {
    const expected = typeof solution === 'function' ? await solution(trial) : undefined;
    if (expected?.kind !== 'value') throw new Error('The solution gave no result to compare with.');

    const actual = await answer(trial);
    if (actual.kind !== 'value') return { kind: 'failed', trial, fault: actual };
    const value = reshape(actual.value, expected.value);
    if (isSame(expected.value, value, exercise.orderMatters)) continue;
    return {
      kind: 'failed',
      trial,
      fault: {
        kind: 'different',
        expected: expected.value,
        actual: value,
        dumps: actual.dumps,
      },
    };
  }
  return { kind: 'passed', trials: trials.length };
}
