import { asyncSourceOf, hasMethod, sourceOf } from '../../../../engine/host.ts';
import { AsyncEnumerable, Enumerable } from '../../../../engine/index.ts';
import type { TracePlace, TraceSite } from '../../../program/trace.ts';
import { baseName, type Operator } from '../../../program/trace-operators.ts';
import type { Provider, Stage } from './report.ts';

export type Sequence = Enumerable<unknown> | AsyncEnumerable<unknown>;
export type Method = (this: unknown, ...args: unknown[]) => unknown;

/** One call of an operator, kept so that it can be made again. */
export interface Call extends Operator {
  site: TraceSite;
  method: Method;
  args: unknown[];
}

/** How a query was built. Each enumeration builds it anew from this, with probes in between. */
export interface Query {
  readonly id: number;
  /** None for a source, and several for a sort with `thenBy`. */
  readonly calls: Call[];
  readonly places: TracePlace[];
  /** The receiver, and then the arguments that are sequences. */
  readonly inputs: Query[];
  /** How many stages it has. */
  readonly size: number;
  readonly provider?: Provider;
  /** The query as it is without tracing. A call that gives a value has none. */
  plain?: Sequence;
  enumerations: number;
  /** Whether anything has read it or built on it. */
  isUsed: boolean;
}

let lastId = 0;

export function newQuery(
  parts: Pick<Query, 'calls' | 'places' | 'inputs' | 'provider' | 'plain'>,
): Query {
  const size = parts.inputs.reduce((sum, input) => sum + input.size, 1);
  return { id: ++lastId, size, enumerations: 0, isUsed: false, ...parts };
}

/** Converts an argument to a sequence as the engine does, and throws where the engine would. */
export function toSequence(value: unknown, isAsyncCall: boolean): Sequence {
  const isSync =
    !isAsyncCall || (hasMethod(value, Symbol.iterator) && !hasMethod(value, Symbol.asyncIterator));
  return isSync
    ? new Enumerable(sourceOf(value, 'source'))
    : new AsyncEnumerable(asyncSourceOf(value, 'source'));
}

/** A call's arguments, with `sequences` in the places of those that are sequences. */
export function withSequences({ args, roles }: Call, sequences: unknown[]): unknown[] {
  return args.map((arg, index) => (roles[index] === 'sequence' ? sequences[index] : arg));
}

/** A query's stages in the order of their columns: each after all that it reads. */
export function stagesOf(query: Query, stages: Stage[] = []): Stage[] {
  const inputs = query.inputs.map(input => stagesOf(input, stages).length - 1);
  const { id, places, provider } = query;
  const call = query.calls.at(0);
  const amount = call?.args[0];
  stages.push({
    operator: baseName(call?.site.operator ?? ''),
    name: call?.site.name ?? '',
    flow: call?.flow ?? 'source',
    places,
    inputs,
    query: id,
    ...(provider && { provider }),
    ...(typeof amount === 'number' && { amount }),
  });
  return stages;
}
