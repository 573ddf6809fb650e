// A stage is one of C#'s operators, however many of the engine's that is made of.
import { ArraySource, sourceKey } from '../../../../../../engine/host.ts';
import { Enumerable, from } from '../../../../../../engine/index.ts';
import { isImmediate, type Operator } from '../../../../../program/trace-operators.ts';
import type { TraceSite } from '../../../../../program/trace.ts';
import type { Tracer } from '../../../../../sandbox/packs/trace/tracer.ts';
import { Range } from '../../core/ranges.ts';
import type { Instance, RuntimeType } from '../../core/runtime-type.ts';
import { elementTypeOf } from '../../core/sequences.ts';
import type { Value } from '../../core/type-spec.ts';
import { List } from '../../library/collections/list.ts';
import { answersContains } from '../../library/linq/aggregation.ts';
import {
  type Elements,
  type Order,
  orderOf,
  type Query,
  queryOf,
} from '../../library/linq/arguments.ts';
import { byIndex } from '../../library/linq/partitioning.ts';
import { StringComparer } from '../../library/text/string-comparer.ts';
import { isScalar } from './inspect.ts';
import { likeUntraced, standIn } from './sequences.ts';
import { variantOf, withType } from './typed-sites.ts';

export interface OperatorCall {
  site: TraceSite;
  /** What the call gives, and then each argument: its elements or its result, if it has any. */
  types: (RuntimeType | null)[];
  /** The source comes first. */
  args: Value[];
  invoke(...args: Value[]): Value;
}

const overloadOf = ({ overload }: TraceSite): Operator => overload as Operator;

const countsFromEnd = (range: Value): boolean =>
  range instanceof Range && (range.Start.IsFromEnd || range.End.IsFromEnd);

const hasBuiltInOrder = (type: RuntimeType): boolean =>
  /^(tuple|nullable)$/.test(type.spec.kind)
    ? type.typeArguments.every(hasBuiltInOrder)
    : isScalar(type);

/** Whether the call fails at once, or answers without reading its source as a sequence. */
function isUntraceable({ site, types, args, invoke }: OperatorCall): boolean {
  const [source, ...others] = args;
  const { roles } = overloadOf(site);
  if (source === null || others.some((value, index) => roles[index] && value === null)) return true;
  if (site.operator.startsWith('thenBy')) return !(source instanceof Enumerable);
  if (site.operator === 'cast' || site.operator === 'ofType') return invoke(source) === source;
  if (site.operator === 'toLookup') return Array.isArray(source) && source.length === 0;
  const isBareContains = site.operator === 'contains' && args.length === 2;
  return isBareContains && answersContains(types[1] as RuntimeType, source as Elements);
}

/** The source as the operator reads it. */
function inputOf({ site: { operator }, args: [source, amount] }: OperatorCall): Query {
  const cutsList = (operator === 'take' || operator === 'skip') && !countsFromEnd(amount);
  if (!cutsList || !(source instanceof List)) return queryOf(source as Elements);
  // It stays an array, so that the trace can show the elements that are never read.
  return from(
    Object.assign(new ArraySource(source.items), { open: byIndex(source)[sourceKey].open }),
  );
}

/** How a sort compares, as the engine takes it, and whether that runs none of the user's code. */
function sortOf({ site, types, args }: OperatorCall): { args: Value[]; isBuiltIn: boolean } {
  const selectors = overloadOf(site).roles[0] === 'key' ? [args[1]] : [];
  const key = types[1 + selectors.length] as RuntimeType;
  const comparer = (args[1 + selectors.length] ?? null) as Order;
  return {
    args: [...selectors, orderOf(key, comparer)],
    isBuiltIn: comparer ? comparer instanceof StringComparer : hasBuiltInOrder(key),
  };
}

function typedSite({ site, types, args }: OperatorCall, isBuiltInSort: boolean): TraceSite {
  const [result, element, ...others] = types;
  const stored = element ?? elementTypeOf(args[0] as Instance);
  const isWindow = site.operator === 'take' && countsFromEnd(args[1]);
  return variantOf(site, [result, stored, ...others, isBuiltInSort, isWindow], () => ({
    call: withType(site.call, result),
    receiver: withType(site.receiver, stored),
    args: site.args.map((place, index) => withType(place, others[index])),
    overload: isWindow ? { flow: 'window', roles: [] } : site.overload,
    hasBuiltInOrder: isBuiltInSort,
  }));
}

export function traceOperator(tracer: Tracer, call: OperatorCall): Value {
  const { site, invoke } = call;
  const [source, ...args] = call.args;
  if (isUntraceable(call)) return invoke(source, ...args);

  const { flow, roles } = overloadOf(site);
  const input = inputOf(call);
  const plainInput = tracer.plainOf(input);

  function sourceFor(sequence: Query): Value {
    if (sequence === plainInput) return source instanceof Enumerable ? sequence : source;
    return site.operator.startsWith('thenBy') ? sequence : standIn(sequence, source);
  }

  function method(this: unknown, ...probed: Value[]): Value {
    // A list refuses an index with a message of its own. Asking it twice runs no code of the user's.
    if (site.operator === 'elementAt' && (source instanceof List || Array.isArray(source)))
      invoke(source, ...args);
    const passed = args.map((value, index) => (roles[index] ? probed[index] : value));
    return invoke(sourceFor(this as Query), ...passed);
  }

  const sort = /^(order|thenBy)/.test(site.operator) ? sortOf(call) : undefined;
  const engineArgs =
    sort?.args ??
    args.map((value, index) => (roles[index] === 'sequence' ? queryOf(value as Elements) : value));
  const result = tracer.call(method, input, engineArgs, typedSite(call, sort?.isBuiltIn ?? false));
  return isImmediate(flow) ? result : likeUntraced(tracer, result as Query);
}
