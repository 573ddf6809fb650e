import {
  AsyncEnumerable,
  Enumerable,
  OrderedAsyncEnumerable,
  OrderedEnumerable,
} from '../../../../engine/index.ts';
import { isTraced } from '../../../program/trace-operators.ts';
import { tracerName, type TraceRuntime } from '../../../program/trace.ts';
import { defineMethod } from '../../worker/extensions.ts';
import type { RunContext } from '../../worker/language-runtime.ts';
import { traceProviders } from './providers.ts';
import type { Method, Sequence } from './query.ts';
import { Recorder } from './recorder.ts';
import { Sites } from './sites.ts';
import { markComputedSources } from './source-contents.ts';
import { Tracer } from './tracer.ts';

const classes = [Enumerable, OrderedEnumerable, AsyncEnumerable, OrderedAsyncEnumerable];

function traceOperators(tracer: Tracer, sites: Sites): void {
  for (const { prototype } of classes) {
    for (const name of Object.getOwnPropertyNames(prototype).filter(isTraced)) {
      const method = Reflect.get(prototype, name) as Method;
      defineMethod(prototype, name, function (this: Sequence, ...args: unknown[]) {
        const site = sites.claim(name);
        if (site) return tracer.call(method, this, args, site);
        return method.apply(name.startsWith('thenBy') ? tracer.plainOf(this) : this, args);
      });
    }
  }
}

export function install({ program: { trace }, report, onEnd }: RunContext): void {
  if (!trace) return;
  const sites = new Sites(trace.sites);
  const recorder = new Recorder(trace.terms, report);
  const tracer = new Tracer(recorder);
  traceOperators(tracer, sites);
  traceProviders(tracer, sites);
  markComputedSources();

  const runtime: TraceRuntime = {
    announce: (index, argument) => sites.announce(index, argument),
    inspectWith: inspector => recorder.summarizer.inspectWith(inspector),
  };
  Object.defineProperty(globalThis, tracerName, { value: runtime });
  // Probes add frames to a stack, which must still have room for the snippet's.
  Error.stackTraceLimit *= 3;
  onEnd(() => recorder.flush());
}
