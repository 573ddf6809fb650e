// Describes a user's type to the runtime: see `TypeSpec`.
import type { BoundType } from '../binding/tree.ts';
import * as js from '../javascript/build.ts';
import type { Expression } from '../javascript/tree.ts';
import type { FieldSymbol, MethodSymbol, PropertySymbol } from '../symbols/members.ts';
import type { NamedType } from '../symbols/types.ts';
import { describeAttributes } from './attributes.ts';
import { lowerDefault } from './constants.ts';
import { type Field, fieldsOf, lowerInitializers, staticConstructorOf } from './constructors.ts';
import { bodyOf } from './functions.ts';
import { callSupport } from './module.ts';
import type { Scope } from './scope.ts';
import {
  allTypeParameters,
  classOf,
  isMutableStruct,
  lowerType,
  lowerTypes,
  reflectionName,
  typeParameterNames,
  varianceOf,
} from './types.ts';

export function publicMembersOf(type: NamedType): (FieldSymbol | PropertySymbol)[] {
  return type.members().flatMap(member => {
    if (member.isStatic || member.accessibility !== 'public' || member.explicitInterface) return [];
    const isReadable =
      member.kind === 'field' ||
      (member.kind === 'property' && member.getter && member.parameters.length === 0);
    return isReadable ? [member] : [];
  });
}

export function describeMember(scope: Scope, member: FieldSymbol | PropertySymbol): Expression {
  const canWrite =
    member.kind === 'field' ? !member.isReadOnly : member.setter?.accessibility === 'public';
  return js.object({
    name: js.literal(member.name),
    key: js.literal(scope.module.keyOf(member)),
    type: lowerType(scope, member.type),
    isField: member.kind === 'field' ? js.trueLiteral : undefined,
    canWrite: canWrite ? js.trueLiteral : undefined,
    isRequired: member.isRequired ? js.trueLiteral : undefined,
    attributes: describeAttributes(member.attributes),
  });
}

const describeField = (scope: Scope, { name, key, type }: Field): Expression =>
  js.object({ name: js.literal(name), key: js.literal(key), type: lowerType(scope, type) });

function describeConstructor(scope: Scope, method: MethodSymbol): Expression {
  const parameters = method.parameters.map(({ name, type, defaultValue }) =>
    js.object({
      name: js.literal(name),
      type: lowerType(scope, type),
      defaultValue: defaultValue && js.arrow([], scope.value(defaultValue())),
    }),
  );
  return js.object({
    key: js.literal(scope.module.keyOf(method)),
    parameters: js.array(parameters),
    attributes: describeAttributes(method.attributes),
  });
}

function lowerStaticInitialization(
  root: Scope,
  type: BoundType,
  parameters: string[],
): Expression | undefined {
  const scope = root.forMember(undefined);
  const constructor = staticConstructorOf(type);
  const body = [
    ...lowerInitializers(scope, type, true),
    ...(constructor ? bodyOf(scope.statement(constructor.body)) : []),
  ];
  return body.length > 0 ? { kind: 'arrow', parameters, body: scope.finish(body) } : undefined;
}

export function defineType(root: Scope, type: BoundType): Expression {
  const { module } = root;
  const { symbol } = type;
  const scope = root.forMember(undefined);
  const parameters = typeParameterNames(module, allTypeParameters(symbol));
  const list = (items: Expression[]): Expression | undefined =>
    items.length > 0 ? js.arrow(parameters, js.array(items)) : undefined;
  const constructors = (symbol.membersNamed('.ctor') as MethodSymbol[]).filter(
    method => method.accessibility === 'public' && module.bodyOf(method),
  );
  const hiddenMembers = symbol.members().filter(member => member.accessibility !== 'public');
  const isEqualByValue = symbol.isRecord || symbol.typeKind === 'struct';
  const staticFields = fieldsOf(module, type, true).map(
    ({ key, type: fieldType }) => [key, lowerDefault(scope, fieldType)] as const,
  );

  return callSupport(
    'defineOwnType',
    js.object({
      name: js.literal(reflectionName(symbol)),
      kind: js.literal(symbol.typeKind),
      class: classOf(scope, symbol),
      statics: classOf(scope, symbol),
      isMutable: isMutableStruct(symbol) ? js.trueLiteral : undefined,
      variance: varianceOf(symbol),
      attributes: describeAttributes([symbol, ...hiddenMembers].flatMap(each => each.attributes)),
      base:
        symbol.baseType && !symbol.baseType.special
          ? js.arrow(parameters, lowerType(scope, symbol.baseType))
          : undefined,
      interfaces: list(lowerTypes(scope, symbol.interfaces)),
      members: list(publicMembersOf(symbol).map(member => describeMember(scope, member))),
      fields: list(
        isEqualByValue || module.tracing
          ? fieldsOf(module, type, false).map(field => describeField(scope, field))
          : [],
      ),
      constructors: list(constructors.map(method => describeConstructor(scope, method))),
      staticFields:
        staticFields.length > 0
          ? js.arrow(parameters, { kind: 'object', properties: staticFields })
          : undefined,
      initialize: lowerStaticInitialization(root, type, parameters),
    }),
  );
}
