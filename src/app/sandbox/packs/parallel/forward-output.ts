import type { Captured, Output, WorkerMessage } from '../../messages.ts';
import type { RunContext } from '../../worker/language-runtime.ts';

/** Every worker numbers its snapshots from 0, so each gets a block of ids of its own. */
const idsPerWorker = 2 ** 32;

let workers = 0;

/** Returns the function that shows one pool worker's outputs as outputs of the run. */
export function createOutputForwarder({
  outbox,
  reporter,
  post,
}: RunContext): (message: WorkerMessage) => void {
  const firstId = ++workers * idsPerWorker;
  const renumber = (value: Captured): Captured => ({ ...value, id: firstId + value.id });

  function renumberOutput(output: Output): Output {
    switch (output.kind) {
      case 'dump':
        return { ...output, ordinal: reporter.nextOrdinal(), value: renumber(output.value) };
      case 'console': {
        const parts = output.parts.map(part => (typeof part === 'string' ? part : renumber(part)));
        return { ...output, parts };
      }
      case 'error':
        return { ...output, value: renumber(output.value) };
      case 'text':
      case 'notice':
        return output;
    }
  }

  return message => {
    switch (message.type) {
      case 'output':
        if (message.output.kind === 'error') reporter.failed = true;
        if (outbox.admit()) outbox.send(renumberOutput(message.output));
        return;
      case 'patch':
      case 'settled':
        return post({ ...message, id: firstId + message.id });
      case 'report':
      case 'done':
        // These are about the empty program that the worker starts with.
        return;
    }
  };
}
