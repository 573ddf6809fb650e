import type { Recording } from './recording.ts';

/** Runs the last stage, records what it returns or throws, and ends the recording. */
export function recordResult(recording: Recording, run: () => unknown, isAsync: boolean): unknown {
  const stage = recording.start.stages.length - 1;
  const onValue = (value: unknown): unknown => {
    recording.returned(stage, value);
    recording.close();
    return value;
  };
  const onError = (error: unknown): never => {
    recording.threw(stage, error);
    recording.close();
    throw error;
  };
  let result;
  try {
    result = run();
  } catch (error) {
    onError(error);
  }
  // The chained promise is returned, so that a rejection that nobody awaits is still reported.
  return isAsync && result instanceof Promise ? result.then(onValue, onError) : onValue(result);
}
