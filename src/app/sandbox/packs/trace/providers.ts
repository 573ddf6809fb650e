// A database or a pool of threads runs a chain of operators as a whole, and reads its callbacks'
// text. So nothing is put inside such a chain: it is one stage, and only its results are recorded.
import { sourceKey } from '../../../../engine/host.ts';
import { AsyncEnumerable, from } from '../../../../engine/index.ts';
import { ParallelQuery } from '../../../providers/parallel/parallel-query.ts';
import { Queryable } from '../../../providers/sql/queryable.ts';
import { defineMethod } from '../../worker/extensions.ts';
import { isImmediate, isTraced, operatorNamed } from '../../../program/trace-operators.ts';
import type { Method, Sequence } from './query.ts';
import type { Provider } from './report.ts';
import type { Sites } from './sites.ts';
import type { Tracer } from './tracer.ts';

interface ProviderKind {
  provider: Provider;
  prototype: object;
  iterator: typeof Symbol.iterator | typeof Symbol.asyncIterator;
  /** The method that leaves the provider for an ordinary sequence. */
  exit: string;
  /** A query's results as an ordinary sequence, read with the provider's own `iterate`. */
  results(query: object, iterate: Method): Sequence;
  /** Whether an operator runs in memory, on the results. */
  isLocal(name: string): boolean;
}

const kinds: ProviderKind[] = [
  {
    provider: 'database',
    prototype: Queryable.prototype,
    iterator: Symbol.iterator,
    exit: 'asEnumerable',
    results: (query, iterate) =>
      from({ [Symbol.iterator]: () => iterate.call(query) as Iterator<unknown> }),
    isLocal: name => name.startsWith('to') || name === 'forEach',
  },
  {
    provider: 'parallel',
    prototype: ParallelQuery.prototype,
    iterator: Symbol.asyncIterator,
    exit: 'asSequential',
    results: query => new AsyncEnumerable((query as Sequence)[sourceKey]),
    // Its in-memory operators are inherited from `AsyncEnumerable`, where they are traced already.
    isLocal: () => false,
  },
];

function traceProvider(kind: ProviderKind, tracer: Tracer, sites: Sites): void {
  const { provider, prototype, iterator } = kind;
  const iterate = Reflect.get(prototype, iterator) as Method;
  const isOwn = (value: unknown): value is object =>
    Object.prototype.isPrototypeOf.call(prototype, value as object);
  const sequences = new WeakMap<object, Sequence>();

  /** The ordinary sequence that represents a provider's query in the tracer. */
  function sequenceOf(query: object): Sequence {
    const sequence =
      sequences.get(query) ?? tracer.provided(kind.results(query, iterate), provider);
    sequences.set(query, sequence);
    return sequence;
  }

  tracer.addConverter(value => (isOwn(value) ? sequenceOf(value) : undefined));
  defineMethod(prototype, kind.exit, function (this: object) {
    return sequenceOf(this);
  });
  Object.defineProperty(prototype, iterator, {
    value(this: object) {
      const sequence = sequences.get(this);
      return sequence
        ? (Reflect.get(sequence, iterator) as Method).call(sequence)
        : iterate.call(this);
    },
  });

  for (const name of Object.getOwnPropertyNames(prototype).filter(isTraced)) {
    const method = Reflect.get(prototype, name) as Method;
    defineMethod(prototype, name, function (this: object, ...args: unknown[]) {
      const before = sequenceOf(this);
      if (kind.isLocal(name)) return (Reflect.get(before, name) as Method).apply(before, args);
      const site = sites.claim(name);
      const run = (): unknown => method.apply(this, args);
      if (!site) return run();
      if (isImmediate(operatorNamed(name).flow)) return tracer.providedValue(before, site, run);

      const result = run() as object;
      const results = isOwn(result) ? kind.results(result, iterate) : result;
      const sequence = tracer.providedAfter(before, site, results as Sequence);
      if (!isOwn(result)) return sequence;
      sequences.set(result, sequence);
      return result;
    });
  }
}

export function traceProviders(tracer: Tracer, sites: Sites): void {
  for (const kind of kinds) traceProvider(kind, tracer, sites);
}
