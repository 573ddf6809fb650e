import * as js from '../javascript/build.ts';
import type { Expression } from '../javascript/tree.ts';
import type { MemberSymbol, MethodSymbol, ParameterSymbol } from '../symbols/members.ts';
import type { Type } from '../symbols/types.ts';
import { callSupport } from './module.ts';
import { attributeOf } from './names.ts';
import type { Scope } from './scope.ts';
import { allTypeArguments, lowerType, lowerTypes, staticsOf } from './types.ts';

/** Puts its type before each argument whose parameter the library marks as `[Typed]`. */
export function withParameterTypes(
  scope: Scope,
  parameters: readonly ParameterSymbol[],
  args: readonly Expression[],
): Expression[] {
  return args.flatMap((argument, index) =>
    index < parameters.length && attributeOf(parameters[index], 'Typed')
      ? [lowerType(scope, parameters[index].type), argument]
      : [argument],
  );
}

/** Calls one of a type's static functions. With `constrainedTo`, that type argument supplies it. */
export function callStatic(
  scope: Scope,
  member: MemberSymbol,
  key: string,
  args: readonly Expression[],
  constrainedTo?: Type,
): Expression {
  if (constrainedTo)
    return callSupport('callStaticOf', lowerType(scope, constrainedTo), js.literal(key), ...args);
  const { containingType } = member;
  return js.callMethod(
    staticsOf(scope, containingType),
    key,
    ...lowerTypes(scope, allTypeArguments(containingType)),
    ...args,
  );
}

/** Calls a user-defined operator or conversion. */
export function callOperator(
  scope: Scope,
  method: MethodSymbol,
  ...operands: Expression[]
): Expression {
  const args = withParameterTypes(scope, method.parameters, operands);
  const constrainedTo = method.isAbstract
    ? method.parameters.find(({ type }) => type.kind === 'typeParameter')?.type
    : undefined;
  return callStatic(
    scope,
    method,
    scope.module.keyOf(method),
    [...lowerTypes(scope, method.typeArguments), ...args],
    constrainedTo,
  );
}
