import {
  AsyncEnumerable,
  Enumerable,
  OrderedAsyncEnumerable,
  OrderedEnumerable,
} from '../../../../engine/index.ts';
import { defineMethod } from '../../worker/extensions.ts';
import type { RunContext } from '../../worker/language-runtime.ts';
import { isTraced } from './catalog.ts';
import { watchProxies } from './inspect.ts';
import { Journal } from './journal.ts';
import { watchProviders } from './providers.ts';
import type { Method, Sequence } from './query.ts';
import { Sites, tracerName } from './site.ts';
import { watchGenerators } from './stock.ts';
import { Tracer } from './tracer.ts';

const classes = [Enumerable, OrderedEnumerable, AsyncEnumerable, OrderedAsyncEnumerable];

export function install({ report, onEnd }: Pick<RunContext, 'report' | 'onEnd'>): void {
  const sites = new Sites();
  const journal = new Journal(report);
  const tracer = new Tracer(journal);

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
  watchProviders(tracer, sites);
  watchGenerators();
  watchProxies();
  // Probes add frames, which must not crowd the snippet's out of a stack.
  Error.stackTraceLimit *= 3;
  Object.defineProperty(globalThis, tracerName, { value: sites });
  onEnd(() => journal.flush());
}
