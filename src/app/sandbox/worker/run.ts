import { runtimeName, type SandboxCalls } from '../../program/program.ts';
import type { Replay, RunRequest, WorkerMessage } from '../messages.ts';
import { Activity } from './activity.ts';
import { closureRecorder } from './closures.ts';
import { preloadGlobals } from './environment.ts';
import { installPacks } from './install-packs.ts';
import type { LanguageRuntime, RunContext } from './language-runtime.ts';
import { createLocator, nameModule } from './locate.ts';
import { guardNetwork } from './network.ts';
import { Outbox } from './outbox.ts';
import { Reporter } from './reporter.ts';
import { trackTimers } from './timers.ts';

/** What differs between a browser's worker and the Node thread that the tests use. */
export interface Host {
  post(message: WorkerMessage): void;
  evaluate(moduleCode: string): Promise<unknown>;
  onUncaught(listener: (error: unknown, origin: 'thrown' | 'rejected') => void): void;
}

/** Runs one snippet to its end. A worker does this once, and is then thrown away. */
export async function run(
  request: RunRequest,
  host: Host,
  runtime: LanguageRuntime,
): Promise<void> {
  const { program, raisedLimits } = request;
  const locateByStack = createLocator(program.map);
  const locate = runtime.refineLocator?.(locateByStack) ?? locateByStack;
  const activity = new Activity();
  const outbox = new Outbox(host.post, locate, activity, runtime.captureOptions);
  const reporter = new Reporter(outbox, locate, raisedLimits);
  const reportThrown = (error: unknown): void => reporter.error(error, 'thrown');
  const endings: (() => void)[] = [];
  let replay: Replay | undefined;
  const context: RunContext = {
    request,
    program,
    activity,
    outbox,
    reporter,
    locate,
    post: host.post,
    report: report => outbox.untimed(() => host.post({ type: 'report', report })),
    untimed: work => outbox.untimed(work),
    pause: recorded => void (replay = recorded),
    onEnd: callback => void endings.push(callback),
  };

  trackTimers(activity, reportThrown);
  host.onUncaught((error, origin) => reporter.error(error, origin));
  guardNetwork(request.allowNetwork ?? false, activity);
  preloadGlobals(program.uses.globals);
  Object.assign(globalThis, request.data);

  let began = performance.now();
  const calls: SandboxCalls = {
    start() {
      began = performance.now();
      outbox.overheadMs = 0;
    },
    closure: closureRecorder(program),
  };
  Object.defineProperty(globalThis, runtimeName, {
    value: Object.assign(runtime.begin(context), calls),
  });

  const evaluated = installPacks(request.packs, context, runtime).then(() =>
    host.evaluate(nameModule(program.code)),
  );
  activity.track(evaluated.catch(reportThrown));

  const ended = await activity.idle();
  const executeMs = Math.max(0, ended - began - outbox.overheadMs);
  await outbox.closeSources();
  for (const callback of endings) callback();
  host.post({ type: 'done', executeMs, failed: reporter.failed, replay });
}
