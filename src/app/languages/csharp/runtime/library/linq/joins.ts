import { checkNotNull } from '../../core/failures.ts';
import { iEnumerable } from '../../core/interfaces.ts';
import { defineOwnType, type RuntimeType } from '../../core/runtime-type.ts';
import { typedSequence } from '../../core/sequences.ts';
import {
  type Elements,
  type Equality,
  equalityOf,
  type Func,
  orDefault,
  type Query,
  queryOf,
  sequenceOf,
} from './arguments.ts';
import { defineQuery } from './query-types.ts';

/** Makes the engine's result selector from the user's. */
type Adapter = (
  resultSelector: Func,
  types: Record<'outerType' | 'innerType' | 'key', RuntimeType>,
) => Func;

function defineJoin(
  method: 'join' | 'leftJoin' | 'rightJoin' | 'groupJoin',
  name: string,
  adapt: Adapter,
) {
  const definition = defineQuery(name);
  return (
    outerType: RuntimeType,
    innerType: RuntimeType,
    key: RuntimeType,
    result: RuntimeType,
    outer: Elements,
    inner: Elements,
    outerKeySelector: Func,
    innerKeySelector: Func,
    resultSelector: Func,
    comparer?: Equality,
  ): Query => {
    // The four methods take the same arguments.
    const query = queryOf(outer, 'outer')[method as 'join'](
      sequenceOf(inner, 'inner'),
      outerKeySelector,
      innerKeySelector,
      adapt(checkNotNull(resultSelector, 'resultSelector'), { outerType, innerType, key }),
      equalityOf(key, comparer),
    );
    return typedSequence(definition.of(outerType, innerType, key, result), query);
  };
}

/** The matches of a `GroupJoin` have no key here, so they are no `IGrouping`. */
const matchesType = defineOwnType({
  name: 'System.Linq.Grouping`2',
  kind: 'class',
  interfaces: (_key, element) => [iEnumerable.of(element)],
});

export const joins = {
  Join: defineJoin('join', '<JoinIterator>d__126`4', select => select),

  LeftJoin: defineJoin(
    'leftJoin',
    '<LeftJoinIterator>d__138`4',
    (select, { innerType }) =>
      (outer, inner) =>
        select(outer, orDefault(innerType, inner)),
  ),

  RightJoin: defineJoin(
    'rightJoin',
    '<RightJoinIterator>d__248`4',
    (select, { outerType }) =>
      (outer, inner) =>
        select(orDefault(outerType, outer), inner),
  ),

  GroupJoin: defineJoin(
    'groupJoin',
    '<GroupJoinIterator>d__113`4',
    (select, { key, innerType }) => {
      const type = matchesType.of(key, innerType);
      return (outer, matches) => select(outer, typedSequence(type, matches as Query));
    },
  ),
};
