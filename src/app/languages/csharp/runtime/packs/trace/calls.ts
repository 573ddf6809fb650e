import type { TraceSite } from '../../../../../program/trace.ts';
import type { Recorder } from '../../../../../sandbox/packs/trace/recorder.ts';
import { Tracer } from '../../../../../sandbox/packs/trace/tracer.ts';
import type { Instance, RuntimeType } from '../../core/runtime-type.ts';
import type { Value } from '../../core/type-spec.ts';
import type { Query } from '../../library/linq/arguments.ts';
import { inspect } from './inspect.ts';
import { createIterator, type IteratorInput, type Probe, traceIterator } from './iterators.ts';
import { type OperatorCall, traceOperator } from './operators.ts';

/** What a program that was compiled for tracing calls. */
export interface TraceCalls {
  /** Makes the call of an operator at a site. */
  operator(
    site: number,
    types: OperatorCall['types'],
    args: Value[],
    invoke: OperatorCall['invoke'],
  ): Value;
  /** The same for `Queryable`. A provider runs its operators as a whole, so its query is a source. */
  queryableOperator: TraceCalls['operator'];
  /** What a method with `yield` returns. */
  iterator(
    element: RuntimeType,
    inputs: IteratorInput[],
    run: (probe: Probe) => Iterator<Value>,
  ): Query;
  /** Makes a stage of what a method has returned, if that is an iterator over one of `args`. */
  stage(site: number, result: Value, args: Value[]): Value;
}

const isInMemory = (query: Value): boolean =>
  (query as Instance | null)?.runtimeType.spec.name === 'System.Linq.EnumerableQuery`1';

export function traceCalls(sites: readonly TraceSite[], recorder: Recorder): TraceCalls {
  const tracer = new Tracer(recorder);
  recorder.summarizer.inspectWith(inspect);
  const operator: TraceCalls['operator'] = (index, types, args, invoke) =>
    traceOperator(tracer, { site: sites[index], types, args, invoke });
  return {
    operator,
    queryableOperator: (index, types, args, invoke) =>
      isInMemory(args[0]) ? operator(index, types, args, invoke) : invoke(...args),
    iterator: createIterator,
    stage: (index, result, args) => traceIterator(tracer, sites[index], result, args),
  };
}
