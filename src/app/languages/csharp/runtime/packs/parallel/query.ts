import { checkNotNull, invalidOperation } from '../../core/failures.ts';
import { iEnumerable, iObjectEnumerable } from '../../core/interfaces.ts';
import {
  defineGenericType,
  defineType,
  type Instance,
  type RuntimeType,
  type TypeDefinition,
} from '../../core/runtime-type.ts';
import { DotNetSequence, elementTypeOf } from '../../core/sequences.ts';
import { caught } from '../../core/throwing.ts';
import { reflectionName } from '../../core/type-names.ts';
import type { Value } from '../../core/type-spec.ts';
import { OperationCanceledException } from '../../library/exceptions/common.ts';
import type { Query } from '../../library/linq/arguments.ts';
import { unwrappingFailures } from '../../library/linq/sort-keys.ts';
import { type CancellationToken, noToken } from '../../library/tasks/cancellation.ts';
import { checkCancellation, failureOf, flattened, isCancellationBy } from './failures.ts';
import { note, startWork } from './notes.ts';

/** Each has the name of the operator that sets it, for the whole query. */
export interface Settings {
  WithDegreeOfParallelism?: number;
  WithCancellation?: CancellationToken;
  WithExecutionMode?: number;
  WithMergeOptions?: number;
}

export interface Plan {
  /** Gives the sequential query. Its sources watch the token, which a later operator may bring. */
  build(token: CancellationToken): Query;
  /** What .NET promises of the order of the results. */
  order: 'none' | 'source' | 'sorted';
  settings: Settings;
  /** Whether no operator has followed `AsParallel`. */
  isSource?: boolean;
}

export function mergeSettings(first: Settings, second: Settings): Settings {
  const repeated = Object.keys(second).find(name => name in first);
  if (!repeated) return { ...first, ...second };
  // The slip is .NET's own.
  const verb = repeated === 'WithCancellation' ? 'by' : 'be';
  throw invalidOperation(`The ${repeated} operator may ${verb} used at most once in a query.`);
}

export function noteOrder({ order }: Pick<Plan, 'order'>): void {
  if (order !== 'source') note(order === 'none' ? 'unordered' : 'ties');
}

function start({ WithCancellation: token = noToken }: Settings): CancellationToken {
  startWork();
  token.ThrowIfCancellationRequested();
  return token;
}

function guarded<T>(token: CancellationToken, work: () => T): T {
  try {
    const result = unwrappingFailures(work);
    checkCancellation(token);
    return result;
  } catch (thrown) {
    const error = caught(thrown);
    if (!isCancellationBy(token, error)) throw flattened(failureOf(error, token));
    const message = 'The query has been canceled via the token supplied to WithCancellation.';
    throw Object.assign(new OperationCanceledException().init(message), {
      CancellationToken: token,
    });
  }
}

/** Runs `work`, which reads the query, and throws what .NET would if it fails. */
export function execute<T>(settings: Settings, work: (token: CancellationToken) => T): T {
  const token = start(settings);
  return guarded(token, () => work(token));
}

/** The `ParallelQuery` that is not generic. */
class ObjectQuery extends DotNetSequence {}

export class ParallelQuery extends ObjectQuery {
  readonly plan: Plan;
  readonly #type: RuntimeType;

  constructor(plan: Plan, definition: TypeDefinition = parallelQueryType) {
    super();
    this.plan = plan;
    // Building reads no element, and checks the arguments.
    this.#type = definition.of(elementTypeOf(plan.build(noToken) as Query & Instance));
  }

  override get runtimeType(): RuntimeType {
    return this.#type;
  }

  *[Symbol.iterator](): Generator<Value> {
    const token = start(this.plan.settings);
    const iterator = guarded(token, () => this.plan.build(token)[Symbol.iterator]());
    const next = (): IteratorResult<Value> => iterator.next();
    try {
      for (let count = 0; ; count++) {
        const { done, value } = guarded(token, next);
        if (done) return;
        if (count === 0) noteOrder(this.plan);
        yield value;
      }
    } finally {
      iterator.return?.();
    }
  }

  override ToString(): string {
    note('typeName');
    return reflectionName(this.#type);
  }
}

export const planOf = (source: ParallelQuery | null, paramName = 'source'): Plan =>
  checkNotNull(source, paramName).plan;

const kind = 'class';

const objectQueryType = defineType({
  name: 'System.Linq.ParallelQuery',
  kind,
  class: ObjectQuery,
  interfaces: () => [iObjectEnumerable],
});

export const parallelQueryType = defineGenericType({
  name: 'System.Linq.ParallelQuery`1',
  kind,
  class: ParallelQuery,
  base: () => objectQueryType,
  interfaces: element => [iEnumerable.of(element)],
});

export const orderedQueryType = defineGenericType({
  name: 'System.Linq.OrderedParallelQuery`1',
  kind,
  class: ParallelQuery,
  base: element => parallelQueryType.of(element),
});
