import * as engine from '../../../../engine/index.ts';
import { clockTickMs } from '../../../program/clock.ts';
import { measure } from '../../../sandbox/worker/bench.ts';
import { createConsole } from '../../../sandbox/worker/console.ts';
import { defineMethod } from '../../../sandbox/worker/extensions.ts';
import type { LanguageRuntime, RunContext } from '../../../sandbox/worker/language-runtime.ts';
import { serveModule } from '../../../sandbox/worker/modules.ts';
import type * as Globals from '../typings/globals.ts';
import { bounded } from './buffers.ts';
import { ClauseChecker } from './clauses.ts';
import { hintFor } from './error-hints.ts';
import { installExtensionMethods } from './extension-methods.ts';
import type { SnippetCalls } from './snippet-calls.ts';
import { ThrownValues } from './thrown-values.ts';

const isCollection = (value: unknown): boolean =>
  typeof value === 'object' && value !== null && Symbol.iterator in value;

function defineOutputs({ outbox, reporter }: RunContext): SnippetCalls['dumpable'] {
  // `movies.forEach(dump)` passes an index and the array, which are no title and no options.
  const dump = <T>(value: T, title?: unknown, options?: unknown): T =>
    isCollection(options) ? reporter.dump(value) : reporter.dump(value, title, options);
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

const clauses = new ClauseChecker();
const thrownValues = new ThrownValues();

export const runtime: LanguageRuntime<SnippetCalls> = {
  prepare() {
    installExtensionMethods();
    Object.assign(globalThis, engine);
  },
  captureOptions: { hintFor },
  refineLocator: locate => thrownValues.withThrowPlace(clauses.withClauseFirst(locate)),
  begin: context => ({
    dumpable: defineOutputs(context),
    result: value => context.reporter.result(value),
    bounded,
    clauses,
    thrown: value => thrownValues.note(value),
    module: serveModule,
    importModule: async specifier => serveModule(specifier),
  }),
};
