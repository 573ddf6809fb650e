import { ProgramExit } from './failures.ts';
import { toException } from './throwing.ts';

/** Runs the entry point. Rejects with a C# exception or a `FatalError`. */
export async function runProgram(main: () => unknown): Promise<void> {
  try {
    await main();
  } catch (error) {
    if (!(error instanceof ProgramExit)) throw toException(error);
  }
}
