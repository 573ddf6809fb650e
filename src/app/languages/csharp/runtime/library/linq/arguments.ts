// C#'s sequences and comparers, as the engine takes them.
import {
  type ComparerObject,
  Enumerable,
  type EqualityComparer,
  from,
} from '../../../../../../engine/index.ts';
import { withoutNullable } from '../../core/boxing.ts';
import { checkNotNull } from '../../core/failures.ts';
import type { RuntimeType } from '../../core/runtime-type.ts';
import { iterate, type Sequence } from '../../core/sequences.ts';
import type { Value } from '../../core/type-spec.ts';
import { comparisonOf, type IComparer, type IEqualityComparer } from '../collections/comparers.ts';

export type Query = Enumerable<Value>;
export type Elements = Sequence | null;
export type Equality = IEqualityComparer | null;
export type Order = IComparer | null;

/** A delegate or an expression tree. It may be null, which the engine refuses as .NET does. */
export type Func<R = Value> = (...parameters: Value[]) => R;

export const identity: Func = value => value;

export const sequenceOf = (source: Elements, paramName: string): Sequence =>
  iterate(checkNotNull(source, paramName));

export const queryOf = (source: Elements, paramName = 'source'): Query =>
  source instanceof Enumerable ? source : from(sequenceOf(source, paramName));

/** Undefined where the engine's own equality is right, because that is much quicker. */
export function equalityOf(
  type: RuntimeType,
  comparer: Equality = null,
): EqualityComparer<Value> | undefined {
  if (comparer) {
    return { equals: (a, b) => comparer.AreEqual(a, b), hashCode: value => comparer.HashOf(value) };
  }
  if (type.equalsNatively) return undefined;
  return { equals: (a, b) => type.equals(a, b), hashCode: value => type.hash(value) };
}

/** Undefined where the engine's own order is right. */
export function orderOf(
  type: RuntimeType,
  comparer: Order = null,
): ComparerObject<Value> | undefined {
  if (!comparer && withoutNullable(type).spec.isPrimitive) return undefined;
  return { compare: comparisonOf(type, comparer) };
}

/** The engine gives undefined where .NET gives the type's default. */
export const orDefault = (type: RuntimeType, value: Value): Value =>
  value === undefined ? type.defaultValue() : value;
