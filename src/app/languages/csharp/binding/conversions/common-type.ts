import { arrayOf, constructNamed, nullableOf, tupleOf } from '../../symbols/construction.ts';
import { sameType } from '../../symbols/type-facts.ts';
import { type CoreTypes, errorType, type Type } from '../../symbols/types.ts';
import type { Value } from '../values.ts';
import { implicitConversion } from './classify.ts';

/** Of two types that differ only in the names of tuple elements, keeps the names that they share. */
function withSharedNames(first: Type, second: Type): Type {
  if (first === second) return first;
  if (first.kind === 'array' && second.kind === 'array')
    return arrayOf(withSharedNames(first.element, second.element), first.rank);
  if (first.kind === 'nullable' && second.kind === 'nullable')
    return nullableOf(withSharedNames(first.underlying, second.underlying));
  if (first.kind === 'named' && second.kind === 'named') {
    const typeArguments = first.typeArguments.map((type, index) =>
      withSharedNames(type, second.typeArguments[index]),
    );
    return constructNamed(first.definition, typeArguments, first.containingType);
  }
  if (first.kind !== 'tuple' || second.kind !== 'tuple') return first;
  return tupleOf(
    first.elements.map(({ type, index }) => withSharedNames(type, second.elements[index].type)),
    first.elements.map(({ name, index }) =>
      name === second.elements[index].name ? name : undefined,
    ),
  );
}

export function distinctTypes(types: readonly Type[]): Type[] {
  const distinct: Type[] = [];
  for (const type of types) {
    const index = distinct.findIndex(other => sameType(other, type));
    if (index < 0) distinct.push(type);
    else distinct[index] = withSharedNames(distinct[index], type);
  }
  return distinct;
}

/** The one among the types to which all the others convert. */
export function widestType(core: CoreTypes, types: readonly Type[]): Type | undefined {
  if (types.includes(errorType)) return errorType;
  const candidates = distinctTypes(types);
  if (candidates.length === 1) return candidates[0];
  const widest = candidates.filter(type =>
    candidates.every(other => implicitConversion(core, other, type)),
  );
  return widest.length === 1 ? widest[0] : undefined;
}

/** The type that a value offers to inference. */
export function offeredType(value: Value): Type | undefined {
  if (value.kind === 'pending' && (value.form === 'lambda' || value.form === 'methodGroup'))
    return value.functionType();
  return value.type?.kind === 'null' ? undefined : value.type;
}

/** The type of `new[] { … }`, of a switch expression, or of what a lambda returns. */
export function commonType(core: CoreTypes, values: readonly Value[]): Type | undefined {
  if (values.length === 1) return offeredType(values[0]);
  const typed = values.filter(value => value.type && value.type.kind !== 'null');
  return widestType(
    core,
    (typed.length > 0 ? typed : values).map(offeredType).filter(type => type !== undefined),
  );
}
