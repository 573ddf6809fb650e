import { appendOutput } from '../../../sandbox/append-output.ts';
import { LiveValues } from '../../../sandbox/live-value.ts';
import { prepare } from '../../../run/prepare.ts';
import type { Output, RunRequest } from '../../../sandbox/messages.ts';
import { runInSandbox, type SandboxCode } from '../../../sandbox/sandbox.ts';
import { type Execute, probeTitle, type Runner } from './check.ts';
import type { FinishedRun } from './outcome.ts';
import { languageOf } from '../../../languages/registry.ts';

export const timeLimitSeconds = 10;

function execute(
  sandbox: SandboxCode,
  request: RunRequest,
  signal: AbortSignal,
): ReturnType<Execute> {
  signal.throwIfAborted();
  const { promise, resolve, reject } = Promise.withResolvers<Awaited<ReturnType<Execute>>>();
  const outputs: Output[] = [];
  const values = new LiveValues();
  const rootOf: FinishedRun['rootOf'] = ({ id, snapshot }) => values.get(id).read(snapshot).root;

  const terminate = runInSandbox(sandbox, request, {
    onMessage(message) {
      if (message.type === 'output') appendOutput(outputs, message.output);
      if (message.type === 'patch') values.get(message.id).patch(message.patch);
      if (message.type === 'done') resolve({ ...message, outputs, rootOf });
    },
    onCrash: () => resolve({ kind: 'crashed' }),
    onBlocked: reject,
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
  return async ({ code, language }, probe) => {
    if (probe) {
      const { name, loadDisplay } = languageOf(language);
      const { withProbe } = await loadDisplay();
      if (!withProbe) throw new Error(`Check cannot call a function in ${name}.`);
      code = await withProbe(code, probe, probeTitle);
    }
    const prepared = await prepare({ code, language });
    if (!prepared.ok) return prepared.errors[0];
    const { sandbox, program, packs } = prepared;
    return data => execute(sandbox, { program, packs, data, raisedLimits: {} }, signal);
  };
}
