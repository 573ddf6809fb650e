import type { BoundFunction, BoundType } from '../binding/tree.ts';
import * as js from '../javascript/build.ts';
import type { Expression, Method, Statement } from '../javascript/tree.ts';
import type { MethodSymbol } from '../symbols/members.ts';
import type { Type } from '../symbols/types.ts';
import { lowerDefault } from './constants.ts';
import { declaredCopyConstructor } from './creation.ts';
import { bodyOf, parameterNames } from './functions.ts';
import { storageKey, storageOf, type StoredMember } from './members.ts';
import { callSupport, type Module } from './module.ts';
import type { Scope } from './scope.ts';
import {
  allTypeArguments,
  allTypeParameters,
  lowerType,
  lowerTypes,
  typeArgumentKey,
  typeParameterNames,
} from './types.ts';

export interface Field {
  name: string;
  key: string;
  type: Type;
}

function isStored(
  member: BoundType['initializers'][number]['member'] | MethodSymbol,
): member is StoredMember {
  if (member.kind === 'method' || member.isAbstract) return false;
  return member.kind === 'field'
    ? !member.isConst
    : member.kind === 'event'
      ? !member.adder?.syntax
      : member.hasBackingField;
}

/** Everything that a type stores, whether it is declared as a field or not. */
export function fieldsOf(
  module: Module,
  { symbol, capturedParameters }: BoundType,
  isStatic: boolean,
): Field[] {
  const members = symbol
    .members()
    .filter(isStored)
    .filter(member => member.isStatic === isStatic);
  const parameters = isStatic ? [] : [...capturedParameters];
  return [
    ...parameters.map(parameter => ({
      name: parameter.name,
      key: module.fieldOf(parameter) as string,
      type: parameter.type,
    })),
    ...members.map(member => ({
      name: member.name,
      key: storageKey(module, member),
      type: member.type,
    })),
  ];
}

/** JavaScript's constructor: it keeps the type arguments, and gives each field its default. */
export function lowerAllocator(root: Scope, type: BoundType): Method {
  const { module } = root;
  const { symbol } = type;
  const scope = root.forMember(undefined);
  const parameters = typeParameterNames(module, allTypeParameters(symbol));
  const set = (key: string, value: Expression): Expression =>
    js.assign(js.member(js.self, key), value);
  const steps = [
    js.call(
      js.fixed('super'),
      ...lowerTypes(scope, symbol.baseType ? allTypeArguments(symbol.baseType) : []),
    ),
    ...parameters.map((name, index) => set(typeArgumentKey(module, symbol, index), js.fixed(name))),
    ...fieldsOf(module, type, false).map(field => set(field.key, lowerDefault(scope, field.type))),
  ];
  return { name: 'constructor', parameters, body: steps.map(js.evaluate) };
}

export function lowerInitializers(
  scope: Scope,
  { initializers }: BoundType,
  isStatic: boolean,
): Statement[] {
  return initializers
    .filter(({ member }) => member.isStatic === isStatic)
    .map(({ member, value, locals }) => {
      scope.declare(locals);
      const assignment = js.assign(
        storageOf(scope, member, isStatic ? undefined : js.self),
        scope.value(value),
      );
      return { ...js.evaluate(assignment), position: value.start };
    });
}

export const staticConstructorOf = ({ functions }: BoundType): BoundFunction | undefined =>
  functions.find(({ symbol }) => symbol.methodKind === 'staticConstructor');

/** A static constructor runs before the first instance is made or static method is called. */
export function runStaticConstructor(scope: Scope, type: BoundType): Statement[] {
  return staticConstructorOf(type)
    ? [js.evaluate(callSupport('staticsOf', lowerType(scope, type.symbol)))]
    : [];
}

export function lowerConstructor(
  root: Scope,
  type: BoundType,
  { symbol, body, constructorInitializer }: BoundFunction,
): Method {
  const scope = root.forMember(type.symbol, symbol);
  const captures = symbol.parameters.flatMap(parameter => {
    const key = scope.module.fieldOf(parameter);
    return key
      ? [js.evaluate(js.assign(js.member(js.self, key), js.fixed(scope.nameOf(parameter))))]
      : [];
  });
  const skipsInitializers =
    constructorInitializer?.receiver?.kind === 'this' ||
    symbol === declaredCopyConstructor(type.symbol);
  const call = constructorInitializer && {
    ...constructorInitializer,
    kind: 'expressionStatement' as const,
    expression: constructorInitializer,
  };
  const statements = [
    ...runStaticConstructor(scope, type),
    ...captures,
    ...(skipsInitializers ? [] : lowerInitializers(scope, type, false)),
    // The call may declare variables, which are the body's.
    ...bodyOf(scope.statement(call ? { ...body, statements: [call, ...body.statements] } : body)),
    js.returns(js.self),
  ];
  return {
    name: scope.module.keyOf(symbol),
    parameters: parameterNames(scope, symbol),
    body: scope.finish(statements),
  };
}
