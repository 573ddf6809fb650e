// `Queryable` over sequences in memory. An expression tree is held as its function, so the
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
  type RuntimeType,
} from '../../core/runtime-type.ts';
import { elementTypeOf, typedSequence } from '../../core/sequences.ts';
import { type Elements, type Query, sequenceOf } from './arguments.ts';
import { deferredOperators, immediateOperators } from './enumerable.ts';
import { runtimeTypeOf } from './query-types.ts';

const kind = 'interface';

const iObjectQueryable = defineType({
  name: 'System.Linq.IQueryable',
  kind,
  interfaces: () => [iObjectEnumerable],
});
const iQueryable = defineGenericType({
  name: 'System.Linq.IQueryable`1',
  kind,
  variance: ['out'],
  interfaces: type => [iEnumerable.of(type), iObjectQueryable],
});
const iOrderedQueryable = defineGenericType({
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

function asQueryable(element: RuntimeType, source: Elements): Elements {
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

defineType({
  name: 'System.Linq.Queryable',
  kind: 'class',
  statics: {
    ...Object.fromEntries(
      Object.entries(deferredOperators).map(([name, operator]) => [
        name,
        givingQueryable(operator),
      ]),
    ),
    ...immediateOperators,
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
