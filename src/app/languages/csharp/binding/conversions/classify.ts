import { nullableOf } from '../../symbols/construction.ts';
import { classChain, namedFormOf } from '../../symbols/inheritance.ts';
import type { MethodSymbol } from '../../symbols/members.ts';
import {
  canBeNull,
  isInterface,
  isValueType,
  sameType,
  specialOf,
  withoutNullable,
} from '../../symbols/type-facts.ts';
import type { CoreTypes, Type } from '../../symbols/types.ts';
import type { ConstantValue } from '../../syntax/tree.ts';
import type { Conversion } from '../tree.ts';
import {
  nullableConversion,
  standardExplicit,
  standardImplicit,
  tupleConversion,
} from './standard.ts';

export function implicitConversion(
  core: CoreTypes,
  from: Type,
  to: Type,
  constant?: ConstantValue,
): Conversion | undefined {
  if (specialOf(withoutNullable(from)) && specialOf(withoutNullable(to)))
    return standardImplicit(core, from, to, constant);
  return (
    standardImplicit(core, from, to, constant) ??
    (from.kind === 'nullable' && to.kind !== 'nullable'
      ? undefined
      : betweenTuples(from, to, (source, target) => implicitConversion(core, source, target))) ??
    userDefined(core, from, to, constant, undefined)
  );
}

export function explicitConversion(
  core: CoreTypes,
  from: Type,
  to: Type,
  isChecked: boolean,
  constant?: ConstantValue,
): Conversion | undefined {
  return (
    implicitConversion(core, from, to, constant) ??
    standardExplicit(core, from, to, isChecked) ??
    betweenTuples(from, to, (source, target) =>
      explicitConversion(core, source, target, isChecked),
    ) ??
    userDefined(core, from, to, constant, { isChecked })
  );
}

function betweenTuples(
  from: Type,
  to: Type,
  classify: (from: Type, to: Type) => Conversion | undefined,
): Conversion | undefined {
  if (from.kind !== 'nullable' && to.kind !== 'nullable')
    return tupleConversion(from, to, classify);
  return nullableConversion(from, to, (source, target) =>
    tupleConversion(source, target, classify),
  );
}

/** The operators of one name that the given types and their base classes declare. */
export function declaredOperators(
  core: CoreTypes,
  types: readonly Type[],
  name: string,
): MethodSymbol[] {
  const operators: MethodSymbol[] = [];
  for (const type of types) {
    for (const level of classChain(namedFormOf(core, withoutNullable(type)))) {
      for (const member of level.membersNamed(name)) {
        if (member.kind === 'method' && member.parameters.length > 0 && !operators.includes(member))
          operators.push(member);
      }
    }
  }
  return operators;
}

interface Operator {
  readonly method: MethodSymbol;
  readonly source: Type;
  readonly target: Type;
  readonly isLifted: boolean;
}

function userDefined(
  core: CoreTypes,
  from: Type,
  to: Type,
  constant: ConstantValue | undefined,
  cast: { readonly isChecked: boolean } | undefined,
): Conversion | undefined {
  if (
    (specialOf(withoutNullable(from)) && specialOf(withoutNullable(to))) ||
    isInterface(from) ||
    isInterface(to)
  )
    return undefined;
  const methods = declaredOperators(core, [from, to], 'op_Implicit');
  if (cast) methods.push(...declaredOperators(core, [from, to], 'op_Explicit'));
  if (methods.length === 0) return undefined;

  const widens = (source: Type, target: Type): boolean =>
    standardImplicit(core, source, target) !== undefined;
  const accepts = (source: Type): boolean =>
    standardImplicit(core, from, source, constant) !== undefined;
  const operators = methods
    .map(method => liftedIfNeeded(method, from, to))
    .filter(({ source }) => accepts(source) || (cast && widens(source, withoutNullable(from))))
    .filter(({ target }) => widens(target, to) || (cast && widens(withoutNullable(to), target)));

  const narrowest = (types: readonly Type[]): Type | undefined =>
    types.find(type => types.every(other => widens(type, other)));
  const widest = (types: readonly Type[]): Type | undefined =>
    types.find(type => types.every(other => widens(other, type)));
  const sources = operators.map(({ source }) => source);
  const targets = operators.map(({ target }) => target);
  const source =
    sources.find(type => sameType(type, from)) ??
    narrowest(sources.filter(accepts)) ??
    widest(sources);
  const target = widest(targets.filter(type => widens(type, to))) ?? narrowest(targets);
  const chosen = operators.find(
    operator => operator.source === source && operator.target === target,
  );
  if (!chosen) return undefined;

  const isChecked = cast?.isChecked ?? false;
  const before =
    standardImplicit(core, from, chosen.source, constant) ??
    standardExplicit(core, from, chosen.source, isChecked);
  const after = standardExplicit(core, chosen.target, to, isChecked);
  return (
    before &&
    after && {
      kind: 'userDefined',
      from,
      to,
      before,
      method: chosen.method,
      after,
      isLifted: chosen.isLifted,
    }
  );
}

function liftedIfNeeded(method: MethodSymbol, from: Type, to: Type): Operator {
  const source = method.parameters[0].type;
  const target = method.returnType;
  if (from.kind !== 'nullable' || canBeNull(source) || !canBeNull(to))
    return { method, source, target, isLifted: false };
  const liftedTarget = isValueType(target) ? nullableOf(withoutNullable(target)) : target;
  return { method, source: nullableOf(source), target: liftedTarget, isLifted: true };
}
