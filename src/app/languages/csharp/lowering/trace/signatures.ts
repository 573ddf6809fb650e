// What the trace reads from the types of a method.
import {
  isTraced,
  type Operator,
  operatorNamed,
  type Role,
} from '../../../../program/trace-operators.ts';
import { supertypesOf } from '../../symbols/inheritance.ts';
import type { MethodSymbol } from '../../symbols/members.ts';
import { invokeMethodOf, isInterface, isLibraryType } from '../../symbols/type-facts.ts';
import type { CoreTypes, Type } from '../../symbols/types.ts';

/** By the names that .NET gives to parameters. A `selector`'s role depends on the operator. */
const roles: Partial<Record<string, Role>> = {
  second: 'sequence',
  third: 'sequence',
  inner: 'sequence',
  predicate: 'test',
  keySelector: 'key',
  outerKeySelector: 'key',
  innerKeySelector: 'innerKey',
  elementSelector: 'element',
  collectionSelector: 'element',
  resultSelector: 'result',
  func: 'total',
};

/** The engine's name for the operator that a method is, if it is one. */
export function operatorOf({ containingType, name }: MethodSymbol): string | undefined {
  const isLinq = ['Enumerable', 'Queryable'].some(type =>
    isLibraryType(containingType, `System.Linq.${type}`),
  );
  const operator = name[0].toLowerCase() + name.slice(1);
  return isLinq && isTraced(operator) ? operator : undefined;
}

export function overloadOf(operator: string, { parameters }: MethodSymbol): Operator {
  const usual = operatorNamed(operator);
  const roleOf = (name: string): Role | undefined =>
    name === 'selector' ? usual.roles[0] : roles[name.replace(/^source2$/, 'second')];
  return { flow: usual.flow, roles: parameters.slice(1).map(({ name }) => roleOf(name)) };
}

export function elementTypeOf(core: CoreTypes, type: Type): Type | undefined {
  const iEnumerable = core.type('System.Collections.Generic.IEnumerable', 1);
  return supertypesOf(core, type, iEnumerable).at(0)?.typeArguments[0];
}

/** What a delegate or an expression tree returns. */
export function resultTypeOf(type: Type): Type | undefined {
  const isTree = type.kind === 'named' && isLibraryType(type, 'System.Linq.Expressions.Expression');
  return invokeMethodOf(isTree ? type.typeArguments[0] : type)?.returnType;
}

/** Whether a method is the user's, and makes a sequence from a sequence. */
export function mayBeStage(core: CoreTypes, method: MethodSymbol): boolean {
  const { definition, returnType, parameters } = method;
  return (
    !definition.isLibrary &&
    isInterface(returnType) &&
    elementTypeOf(core, returnType) !== undefined &&
    parameters.some(({ type }) => elementTypeOf(core, type) ?? isInterface(type))
  );
}

export const isTraceable = (core: CoreTypes, method: MethodSymbol): boolean =>
  operatorOf(method) !== undefined || mayBeStage(core, method);
