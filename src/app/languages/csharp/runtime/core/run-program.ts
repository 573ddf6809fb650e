import { ProgramExit } from './failures.ts';
import { host } from './host.ts';
import { ProgramEnd, scheduler } from './scheduler.ts';
import { toException } from './throwing.ts';

interface MainTask {
  readonly isDone: boolean;
  outcome(): unknown;
}

const isTask = (result: unknown): result is MainTask => 'outcome' in Object(result);

async function waitFor(task: MainTask): Promise<void> {
  try {
    await scheduler().runUntil(() => task.isDone);
  } catch (error) {
    if (!(error instanceof ProgramEnd) || error.cause) throw error;
  }
  task.outcome();
}

/** Runs the entry point. Rejects with a C# exception or a `FatalError`. */
export async function runProgram(main: () => unknown): Promise<void> {
  try {
    const result = main();
    if (isTask(result)) await waitFor(result);
    if (scheduler().unfinished > 0) {
      host().note(
        'The program ended before all of its tasks did, which stops them. Await a task to see the rest of its work.',
      );
    }
  } catch (error) {
    if (error instanceof ProgramExit) return;
    throw toException(error instanceof ProgramEnd ? error.cause : error);
  }
}
