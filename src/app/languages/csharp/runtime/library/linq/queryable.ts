// `Queryable`. An expression tree is held as its function, so over a sequence in memory the
// operators are those of `Enumerable`, and only the type of their results differs.
import { from } from '../../../../../../engine/index.ts';
import { isInstance } from '../../core/boxing.ts';
import { badArgument, checkNotNull } from '../../core/failures.ts';
import { iEnumerable, iObjectEnumerable } from '../../core/interfaces.ts';
import {
  defineGenericType,
  defineOwnType,
  defineType,
  type Instance,
  RuntimeType,
} from '../../core/runtime-type.ts';
import { elementTypeOf, typedSequence } from '../../core/sequences.ts';
import type { Value } from '../../core/type-spec.ts';
import { type Elements, type Query, sequenceOf } from './arguments.ts';
import { deferredOperators, immediateOperators } from './enumerable.ts';
import { runtimeTypeOf } from './query-types.ts';

const kind = 'interface';

const iObjectQueryable = defineType({
  name: 'System.Linq.IQueryable',
  kind,
  interfaces: () => [iObjectEnumerable],
});
export const iQueryable = defineGenericType({
  name: 'System.Linq.IQueryable`1',
  kind,
  variance: ['out'],
  interfaces: type => [iEnumerable.of(type), iObjectQueryable],
});
export const iOrderedQueryable = defineGenericType({
  name: 'System.Linq.IOrderedQueryable`1',
  kind,
  variance: ['out'],
  interfaces: type => [iQueryable.of(type)],
});
const enumerableQuery = defineOwnType({
  name: 'System.Linq.EnumerableQuery`1',
  kind: 'class',
  interfaces: type => [iOrderedQueryable.of(type)],
});

export function asQueryable(element: RuntimeType, source: Elements): Elements {
  if (isInstance(iQueryable.of(element), source)) return source;
  return typedSequence(enumerableQuery.of(element), from(sequenceOf(source, 'source')));
}

type Operator = (...args: never[]) => unknown;

const givingQueryable =
  (operator: Operator): Operator =>
  (...args) => {
    const query = operator(...args) as Query & Instance;
    return typedSequence(enumerableQuery.of(elementTypeOf(query)), query);
  };

/** A query that runs its operators elsewhere, as in a database. */
export interface ProvidedQuery {
  /** `key` is the operator's name in the runtime, and `types` are its type arguments. */
  callOperator(key: string, types: RuntimeType[], args: Value[]): Value;
}

const isType = (value: unknown): value is RuntimeType => value instanceof RuntimeType;

const unlessProvided =
  (key: string, operator: Operator): Operator =>
  (...all) => {
    const [source, ...args] = all.filter(
      each => !isType(each),
    ) as (Partial<ProvidedQuery> | null)[];
    return source?.callOperator
      ? source.callOperator(key, all.filter(isType), args)
      : operator(...all);
  };

defineType({
  name: 'System.Linq.Queryable',
  kind: 'class',
  statics: {
    ...Object.fromEntries([
      ...Object.entries(deferredOperators).map(([key, operator]) => [
        key,
        unlessProvided(key, givingQueryable(operator)),
      ]),
      ...Object.entries(immediateOperators).map(([key, operator]) => [
        key,
        unlessProvided(key, operator),
      ]),
    ]),
    AsQueryable: asQueryable,
    AsObjectQueryable(source: Elements): Elements {
      const sequence = runtimeTypeOf(checkNotNull(source, 'source')).supertypeNamed(
        iEnumerable.spec.name,
      );
      if (!sequence) throw badArgument('source is not IEnumerable<>');
      return asQueryable(sequence.typeArguments[0], source);
    },
  },
});
