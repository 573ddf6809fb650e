// The operators of `Queryable` that give a query and have SQL, by their names in the runtime.
import type { RuntimeType } from '../../core/runtime-type.ts';
import { keyValuePairType } from '../../library/collections/key-value-pair.ts';
import { iGrouping } from '../../library/linq/groups.ts';
import { intType } from '../../library/numbers/types.ts';

/** A `default` is an element that may be left out. */
export type Parameter = 'lambda' | 'count' | 'sequence' | 'default';

interface DeferredOperator {
  /** Those after the source. Any further one is a comparer. */
  parameters: Parameter[];
  /** From the type arguments. Without it, the elements keep their type. */
  elementType?(types: RuntimeType[]): RuntimeType;
}

const taking = (...parameters: Parameter[]): DeferredOperator => ({ parameters });

const projecting = (...parameters: Parameter[]): DeferredOperator => ({
  parameters,
  elementType: types => types[types.length - 1],
});

const join = projecting('sequence', 'lambda', 'lambda', 'lambda');

export const deferredOperators: Record<string, DeferredOperator> = {
  Where: taking('lambda'),
  Select: projecting('lambda'),
  SelectMany: projecting('lambda'),
  SelectManyResults: projecting('lambda', 'lambda'),
  DefaultIfEmpty: taking('default'),
  Skip: taking('count'),
  SkipLast: taking('count'),
  Take: taking('count'),
  TakeLast: taking('count'),
  Order: taking(),
  OrderDescending: taking(),
  OrderBy: taking('lambda'),
  OrderByDescending: taking('lambda'),
  ThenBy: taking('lambda'),
  ThenByDescending: taking('lambda'),
  Reverse: taking(),
  Shuffle: taking(),
  GroupBy: { ...taking('lambda'), elementType: ([element, key]) => iGrouping.of(key, element) },
  GroupPartsBy: {
    ...taking('lambda', 'lambda'),
    elementType: ([, key, part]) => iGrouping.of(key, part),
  },
  GroupByToResults: projecting('lambda', 'lambda'),
  GroupPartsByToResults: projecting('lambda', 'lambda', 'lambda'),
  CountBy: { ...taking('lambda'), elementType: ([, key]) => keyValuePairType.of(key, intType) },
  Join: join,
  LeftJoin: join,
  RightJoin: join,
  GroupJoin: join,
  Distinct: taking(),
  DistinctBy: taking('lambda'),
  Concat: taking('sequence'),
  Union: taking('sequence'),
  UnionBy: taking('sequence', 'lambda'),
  Intersect: taking('sequence'),
  IntersectBy: taking('sequence', 'lambda'),
  Except: taking('sequence'),
  ExceptBy: taking('sequence', 'lambda'),
};

/** The name in C# of an overload that the runtime knows under another. */
export function shownName(key: string): string {
  if (key.startsWith('Group') && key !== 'GroupJoin') return 'GroupBy';
  if (key === 'TakeRange') return 'Take of a range';
  return key
    .replace(/Or$/, 'OrDefault')
    .replace(/(Of|OfNumbers|OfSelected|Results|Pairs|Triples|From|ToResult|WithSeedSelector)$/, '');
}
