import { LiveValues } from '../../../sandbox/live-value.ts';
import { prepare } from '../../../run/prepare.ts';
import type { Output, RunRequest } from '../../../sandbox/messages.ts';
import { runInSandbox } from '../../../sandbox/sandbox.ts';
import type { Execute, Runner } from './check.ts';
import type { FinishedRun } from './outcome.ts';

export const timeLimitSeconds = 10;

function execute(request: RunRequest, signal: AbortSignal): ReturnType<Execute> {
  signal.throwIfAborted();
  const { promise, resolve, reject } = Promise.withResolvers<Awaited<ReturnType<Execute>>>();
  const outputs: Output[] = [];
  const values = new LiveValues();
  const rootOf: FinishedRun['rootOf'] = ({ id, snapshot }) => values.get(id).read(snapshot).root;

  const terminate = runInSandbox(request, {
    onMessage(message) {
      if (message.type === 'output') outputs.push(message.output);
      if (message.type === 'patch') values.get(message.id).patch(message.patch);
      if (message.type === 'done') resolve({ outputs, rootOf, failed: message.failed });
    },
    onCrash: () => resolve({ kind: 'crashed' }),
  });
  const timer = setTimeout(() => resolve({ kind: 'timed-out' }), timeLimitSeconds * 1000);
  const cancel = (): void => reject(signal.reason);
  signal.addEventListener('abort', cancel);

  return promise.finally(() => {
    terminate();
    clearTimeout(timer);
    signal.removeEventListener('abort', cancel);
  });
}

/** Runs code in workers of its own, unseen by Results and with no network, until `signal` aborts. */
export function sandboxRunner(signal: AbortSignal): Runner {
  return async code => {
    const { compilation, packs } = await prepare(code);
    if (!compilation.ok) return compilation.errors[0];
    return data => execute({ program: compilation.program, packs, data, raisedLimits: {} }, signal);
  };
}
