import { type Program, runtimeName } from '../../../program/program.ts';
import type { Replay, RunRequest, WorkerMessage } from '../../../sandbox/messages.ts';
import { Activity } from '../../../sandbox/worker/activity.ts';
import { Outbox } from '../../../sandbox/worker/outbox.ts';
import { Reporter } from '../../../sandbox/worker/reporter.ts';
import { summariseRun } from '../../../testing/run-program.ts';
import { runtime } from '../runtime/sandbox/runtime.ts';

const AsyncFunction = (async () => {}).constructor as new (
  ...parts: string[]
) => (sandbox: object) => Promise<void>;

/**
 * What `runProgram` gives, without the cost of a thread. The program must end by itself and need
 * no pack, and its errors have no places.
 */
export async function runInProcess(program: Program, data?: RunRequest['data']) {
  const messages: WorkerMessage[] = [];
  const post = (message: WorkerMessage): void => void messages.push(message);
  const locate = (): never[] => [];
  const activity = new Activity();
  const outbox = new Outbox(post, locate, activity, runtime.captureOptions);
  const reporter = new Reporter(outbox, locate, {});
  let replay: Replay | undefined;
  const calls = runtime.begin({
    request: { program, data, packs: [], raisedLimits: {} },
    program,
    activity,
    outbox,
    reporter,
    locate,
    post,
    report: report => post({ type: 'report', report }),
    untimed: work => work(),
    pause: recorded => void (replay = recorded),
    onEnd() {},
  });
  await new AsyncFunction(runtimeName, `'use strict';${program.code}`)({ ...calls, start() {} });
  if (activity.isBusy) await activity.idle();
  post({ type: 'done', executeMs: 0, failed: reporter.failed, replay });
  return summariseRun(messages);
}
