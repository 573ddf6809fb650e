// The operators that PLINQ shares with `Enumerable` run as that class's, on the sequential query.
import { checkNotNull } from '../../core/failures.ts';
import type { Value } from '../../core/type-spec.ts';
import type { Query } from '../../library/linq/arguments.ts';
import { deferredOperators } from '../../library/linq/enumerable.ts';
import type { CancellationToken } from '../../library/tasks/cancellation.ts';
import { mergeSettings, noteOrder, orderedQueryType, ParallelQuery, type Plan } from './query.ts';

export type Operator<R = Value> = (...args: Value[]) => R;

/** The order and the settings of an operator's one or two queries, together. */
export function combinedPlan(args: Value[]): Pick<Plan, 'order' | 'settings'> {
  const plans = args.filter(arg => arg instanceof ParallelQuery).map(query => query.plan);
  checkNotNull(plans[0] ?? null, 'source');
  const orders = plans.map(plan => plan.order);
  return {
    order: orders.includes('none') ? 'none' : orders.includes('sorted') ? 'sorted' : 'source',
    settings: plans.map(plan => plan.settings).reduce(mergeSettings),
  };
}

export const sequentialArguments = (args: Value[], token: CancellationToken): Value[] =>
  args.map(arg => (arg instanceof ParallelQuery ? arg.plan.build(token) : arg));

/** Makes an entry for each name, from the sequential operator of that name. */
export const adapt = <Name extends string>(
  operators: Record<Name, (...args: never[]) => Value>,
  names: NoInfer<Name>[],
  adapter: (operator: Operator) => Operator,
): Record<string, Operator> =>
  Object.fromEntries(names.map(name => [name, adapter(operators[name] as Operator)]));

const planFor = (operator: Operator, args: Value[]): Plan => ({
  ...combinedPlan(args),
  build: token => operator(...sequentialArguments(args, token)) as Query,
});

const keepingOrder =
  (operator: Operator): Operator =>
  (...args) =>
    new ParallelQuery(planFor(operator, args));

const byPosition =
  (operator: Operator): Operator =>
  (...args) => {
    const plan = planFor(operator, args);
    noteOrder(plan);
    return new ParallelQuery(plan);
  };

const sorting =
  (operator: Operator): Operator =>
  (...args) =>
    new ParallelQuery({ ...planFor(operator, args), order: 'sorted' }, orderedQueryType);

export const operators = {
  ...adapt(
    deferredOperators,
    [
      'Where',
      'OfType',
      'Cast',
      'Select',
      'SelectMany',
      'SelectManyResults',
      'Concat',
      'DefaultIfEmpty',
      'Reverse',
      'GroupBy',
      'GroupByToResults',
      'GroupPartsBy',
      'GroupPartsByToResults',
      'Join',
      'GroupJoin',
      'Distinct',
      'Union',
      'Intersect',
      'Except',
    ],
    keepingOrder,
  ),
  ...adapt(deferredOperators, ['Take', 'TakeWhile', 'Skip', 'SkipWhile', 'Zip'], byPosition),
  ...adapt(
    deferredOperators,
    ['OrderBy', 'OrderByDescending', 'ThenBy', 'ThenByDescending'],
    sorting,
  ),
};
