// Each of these has the workers reduce their chunks, and merges the partial results.
import {
  type AsyncSource,
  bufferedAsync,
  type Callback,
  cancellable,
  checkBuffer,
  checkFunction,
  drain,
  endOfSequence,
  type Fold,
  folds,
  groupByArguments,
  optionalFunction,
  runFold,
  selectAsync,
  splitSignal,
} from '../../../engine/host.ts';
import type { Grouping } from '../../../engine/index.ts';
import { batchesOf, allElements, valuesOf } from './execute.ts';
import type { Plan } from './plan.ts';
import type { Reduction } from './protocol.ts';
import type { PartialGroup, Subtotal } from './worker/partials.ts';

/** Reads the arguments `(callback?, signal?)`. */
function callbackAndSignal(args: unknown[], name: string): [Callback | undefined, unknown] {
  const [[callback], signal] = splitSignal(args, 1);
  return [optionalFunction(callback, name), signal];
}

/** For a result that does not depend on order, so that no chunk waits for another. */
function inAnyOrder(plan: Plan, reduction: Reduction): AsyncSource {
  return valuesOf({ ...plan, isOrdered: false }, reduction);
}

export function toArray(plan: Plan, signal: unknown): Promise<unknown[]> {
  const items: unknown[] = [];
  const add = (values: unknown): void => {
    for (const value of values as unknown[]) checkBuffer(items.push(value));
  };
  return runFold(batchesOf(plan, allElements), { add, result: () => items }, signal);
}

export function forAll(plan: Plan, action: unknown, signal: unknown): Promise<void> {
  const partials = inAnyOrder(plan, { kind: 'forAll', action: checkFunction(action, 'action') });
  return runFold(partials, { acceptsInfinite: true, add() {}, result() {} }, signal);
}

export function count(plan: Plan, args: unknown[]): Promise<unknown> {
  const [predicate, signal] = callbackAndSignal(args, 'predicate');
  return runFold(inAnyOrder(plan, { kind: 'count', predicate }), folds.sum(undefined), signal);
}

export function any(plan: Plan, args: unknown[]): Promise<boolean> {
  const [predicate, signal] = callbackAndSignal(args, 'predicate');
  return runFold(inAnyOrder(plan, { kind: 'any', predicate }), folds.any(Boolean), signal);
}

export function all(plan: Plan, callback: unknown, signal: unknown): Promise<boolean> {
  const predicate = checkFunction(callback, 'predicate');
  return runFold(inAnyOrder(plan, { kind: 'all', predicate }), folds.all(Boolean), signal);
}

/** `fallback` is the sequential operator. It gives the result for no elements, or only nulls. */
function mergeSubtotals(
  plan: Plan,
  args: unknown[],
  finish: (total: number | bigint, count: number) => unknown,
  fallback: Fold,
): Promise<unknown> {
  const [selector, signal] = callbackAndSignal(args, 'selector');
  const sum = folds.sum(undefined);
  let count = 0;
  const add = (partial: unknown): void => {
    const subtotal = partial as Subtotal;
    count += subtotal.count;
    if (subtotal.count > 0) sum.add(subtotal.total, undefined);
    else fallback.add(null, null);
  };
  const result = (): unknown => (count > 0 ? finish(sum.result(), count) : fallback.result());
  return runFold(inAnyOrder(plan, { kind: 'sum', selector }), { add, result }, signal);
}

export function sum(plan: Plan, args: unknown[]): Promise<unknown> {
  return mergeSubtotals(plan, args, total => total, folds.sum(undefined));
}

export function average(plan: Plan, args: unknown[]): Promise<unknown> {
  return mergeSubtotals(
    plan,
    args,
    (total, count) => Number(total) / count,
    folds.average(undefined),
  );
}

export function extreme(plan: Plan, direction: -1 | 1, args: unknown[]): Promise<unknown> {
  const [[first], signal] = splitSignal(args, 1);
  const { selector, ...merge } = folds.extreme(direction, first);
  // A comparer runs in the snippet, so it need not be serializable.
  const hasComparer = first !== undefined && !selector;
  const reduction: Reduction = hasComparer ? allElements : { kind: 'extreme', direction, selector };
  return runFold(valuesOf(plan, reduction), merge, signal);
}

export function groupBy(plan: Plan, args: unknown[]): AsyncSource {
  const { keySelector, elementSelector, resultSelector, equality } = groupByArguments(args);
  const groupsInWorker = !args.some(arg => typeof arg === 'object' && arg !== null);
  const partials = batchesOf(plan, {
    kind: 'groups',
    keySelector,
    elementSelector,
    groupsInWorker,
  });

  const grouped = bufferedAsync(partials, () => {
    const { add, result } = folds.groupings({ keySelector, equality });
    const merge = (groups: unknown): void => {
      for (const [key, items] of groups as PartialGroup[]) for (const item of items) add(key, item);
    };
    return { add: merge, result };
  });
  if (!resultSelector) return grouped;
  return selectAsync(grouped, (group: Grouping<unknown, unknown>) =>
    resultSelector(group.key, group),
  );
}

/** Whether an aggregate's third argument combines two totals, rather than making the result. */
export function hasCombiner([, , third, fourth]: unknown[]): boolean {
  return typeof fourth === 'function' || (typeof third === 'function' && third.length >= 2);
}

export function aggregate(plan: Plan, args: unknown[]): Promise<unknown> {
  const [[seed, update, combiner, last], given] = splitSignal(args, 4);
  const func = checkFunction(update, 'func');
  const combine = checkFunction(combiner, 'combine');
  const resultSelector = optionalFunction(last, 'resultSelector') ?? ((total: unknown) => total);
  const seedFactory = typeof seed === 'function' ? (seed as Callback) : undefined;
  // Always merged in order, so that `combine` need not be commutative.
  const partials = valuesOf(
    { ...plan, isOrdered: true },
    { kind: 'aggregate', func, seedFactory },
    seedFactory ? undefined : seed,
  );

  let total: unknown = endOfSequence;
  const add = async (partial: unknown): Promise<void> => {
    total = total === endOfSequence ? partial : await combine(total, partial);
  };
  const result = async (): Promise<unknown> =>
    resultSelector(total !== endOfSequence ? total : seedFactory ? await seedFactory() : seed);
  return cancellable(given, signal => drain(partials, { add, result }, signal));
}
