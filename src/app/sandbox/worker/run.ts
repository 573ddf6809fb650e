import { type Runtime, runtimeName } from '../../program/program.ts';
import { clockTickMs } from '../../program/clock.ts';
import type { RunRequest, WorkerMessage } from '../messages.ts';
import { Activity } from './activity.ts';
import { measure } from './bench.ts';
import { bounded } from '../../languages/typescript/runtime/buffers.ts';
import { ClauseWatcher } from '../../languages/typescript/runtime/clauses.ts';
import { closureRecorder } from './closures.ts';
import { createConsole } from './console.ts';
import { preloadGlobals } from './environment.ts';
import { defineMethod } from './extensions.ts';
import type * as Globals from '../../languages/typescript/typings/globals.ts';
import { installPacks } from './install-packs.ts';
import { createLocator, nameModule } from './locate.ts';
import { serveModule } from './modules.ts';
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

function defineOutputs(outbox: Outbox, reporter: Reporter): Runtime['dumpable'] {
  const dump: typeof Globals.dump = (value, title, options) => reporter.dump(value, title, options);
  const bench: typeof Globals.bench = (candidates, title = 'Benchmark') => {
    dump(measure(candidates, { now: () => performance.now(), tickMs: clockTickMs() }), title);
  };
  function dumpMethod(this: unknown, title?: string, options?: Globals.DumpOptions): unknown {
    return dump(this, title, options);
  }

  Object.assign(console, createConsole(outbox, reporter));
  Object.assign(globalThis, { dump, bench });
  defineMethod(Object.prototype, 'dump', dumpMethod);

  return value => {
    const own = value != null && 'dump' in Object(value) && (value as { dump: unknown }).dump;
    return typeof own === 'function' ? value : { dump: dumpMethod.bind(value) };
  };
}

/** Runs one snippet to its end. A worker does this once, and is then thrown away. */
export async function run(request: RunRequest, host: Host): Promise<void> {
  const { program, raisedLimits } = request;
  const clauses = new ClauseWatcher();
  const locate = clauses.blame(createLocator(program.map));
  const activity = new Activity();
  const outbox = new Outbox(host.post, locate, activity);
  const reporter = new Reporter(outbox, locate, raisedLimits);
  const reportThrown = (error: unknown): void => reporter.error(error, 'thrown');
  let began = performance.now();

  const runtime: Runtime = {
    start() {
      began = performance.now();
      outbox.overheadMs = 0;
    },
    dumpable: defineOutputs(outbox, reporter),
    result: value => reporter.result(value),
    bounded,
    clauses,
    closure: closureRecorder(program),
    module: serveModule,
    importModule: async specifier => serveModule(specifier),
  };
  Object.defineProperty(globalThis, runtimeName, { value: runtime });
  trackTimers(activity, reportThrown);
  host.onUncaught((error, origin) => reporter.error(error, origin));
  guardNetwork(request.allowNetwork ?? false, activity);
  preloadGlobals(program.uses.globals);
  Object.assign(globalThis, request.data);

  const endings: (() => void)[] = [];
  const evaluated = installPacks(request.packs, {
    request,
    program,
    activity,
    outbox,
    reporter,
    locate,
    post: host.post,
    report: report => outbox.unbilled(() => host.post({ type: 'report', report })),
    unbilled: work => outbox.unbilled(work),
    onEnd: callback => void endings.push(callback),
  }).then(() => host.evaluate(nameModule(program.code)));
  activity.track(evaluated.catch(reportThrown));

  const ended = await activity.idle();
  const executeMs = Math.max(0, ended - began - outbox.overheadMs);
  await outbox.closeSources();
  for (const callback of endings) callback();
  host.post({ type: 'done', executeMs, failed: reporter.failed });
}
