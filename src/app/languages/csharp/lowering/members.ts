// Where fields, properties and methods are in JavaScript, given a receiver that has been lowered.
import * as js from '../javascript/build.ts';
import type { Expression } from '../javascript/tree.ts';
import type {
  EventSymbol,
  FieldSymbol,
  MemberSymbol,
  MethodSymbol,
  PropertySymbol,
} from '../symbols/members.ts';
import { isLibraryType } from '../symbols/type-facts.ts';
import type { Type } from '../symbols/types.ts';
import { callSupport, type Module } from './module.ts';
import { attributeOf } from './names.ts';
import { callGlobal } from './numeric-conversions.ts';
import type { Scope } from './scope.ts';
import { callStatic, withParameterTypes } from './static-calls.ts';
import { classOf, isPrimitive, lowerType, lowerTypes } from './types.ts';

export type StoredMember = FieldSymbol | PropertySymbol | EventSymbol;

export interface Receiver {
  /** Undefined for a static member. */
  value: Expression | undefined;
  /** `base.Member`, which is not dispatched. */
  isBase?: boolean;
  constrainedTo?: Type;
}

/** An automatic property that nothing can override is just a field. */
export function isPlainProperty(module: Module, { definition }: PropertySymbol): boolean {
  const { hasBackingField, isVirtual, isOverride, getter, setter } = definition;
  return (
    hasBackingField && !isVirtual && !isOverride && !module.bodyOf(getter) && !module.bodyOf(setter)
  );
}

export function storageKey(module: Module, member: StoredMember): string {
  if (member.kind !== 'property' || isPlainProperty(module, member)) return module.keyOf(member);
  return module.members.of(member.definition.declaration, `${member.name}Field`);
}

/** A field, or the field behind a property or an event. */
export function storageOf(
  scope: Scope,
  member: StoredMember,
  instance: Expression | undefined,
): Expression {
  const owner = instance ?? callSupport('staticsOf', lowerType(scope, member.containingType));
  return js.member(owner, storageKey(scope.module, member));
}

/** Whether the library has an instance member among the statics, with the receiver as an argument. */
export function takesReceiver(member: MemberSymbol): boolean {
  const { containingType, definition } = member;
  return (
    definition.isLibrary &&
    (isPrimitive(containingType) ||
      isLibraryType(containingType, 'System.Nullable') ||
      attributeOf(definition, 'Static') !== undefined)
  );
}

const basePrototype = (scope: Scope, member: MemberSymbol): Expression =>
  js.member(classOf(scope, scope.instanceType?.baseType ?? member.containingType), 'prototype');

function invoke(
  scope: Scope,
  member: MemberSymbol,
  key: string,
  receiver: Receiver,
  typeArguments: Expression[],
  args: Expression[],
): Expression {
  const { value, isBase, constrainedTo } = receiver;
  if (!value || takesReceiver(member)) {
    return callStatic(
      scope,
      member,
      key,
      [...typeArguments, ...(value ? [value] : []), ...args],
      constrainedTo,
    );
  }
  if (!isBase) return js.callMethod(value, key, ...typeArguments, ...args);
  return js.callMethod(
    js.member(basePrototype(scope, member), key),
    'call',
    value,
    ...typeArguments,
    ...args,
  );
}

export function callMember(
  scope: Scope,
  method: MethodSymbol,
  receiver: Receiver,
  args: readonly Expression[],
  key = scope.module.keyOf(method),
): Expression {
  return invoke(
    scope,
    method,
    key,
    receiver,
    lowerTypes(scope, method.typeArguments),
    withParameterTypes(scope, method.parameters, args),
  );
}

function isStored(module: Module, member: StoredMember, { constrainedTo }: Receiver): boolean {
  if (member.definition.isLibrary || constrainedTo) return false;
  return member.kind !== 'property' || isPlainProperty(module, member);
}

export function readMember(
  scope: Scope,
  member: StoredMember,
  receiver: Receiver,
  indexes: Expression[] = [],
): Expression {
  if (isStored(scope.module, member, receiver)) return storageOf(scope, member, receiver.value);
  const key = scope.module.keyOf(member);
  if (indexes.length > 0) return invoke(scope, member, `get_${key}`, receiver, [], indexes);
  if (!receiver.value || takesReceiver(member)) return invoke(scope, member, key, receiver, [], []);
  if (!receiver.isBase || (member.definition.isLibrary && !member.isVirtual))
    return js.member(receiver.value, key);
  return callGlobal('Reflect.get', basePrototype(scope, member), js.literal(key), receiver.value);
}

export function writeMember(
  scope: Scope,
  member: StoredMember,
  receiver: Receiver,
  indexes: Expression[],
  value: Expression,
): Expression {
  if (isStored(scope.module, member, receiver))
    return js.assign(storageOf(scope, member, receiver.value), value);
  const key = scope.module.keyOf(member);
  if (indexes.length > 0 || !receiver.value || takesReceiver(member)) {
    return invoke(scope, member, `set_${key}`, receiver, [], [...indexes, value]);
  }
  if (!receiver.isBase) return js.assign(js.member(receiver.value, key), value);
  return callGlobal(
    'Reflect.set',
    basePrototype(scope, member),
    js.literal(key),
    value,
    receiver.value,
  );
}
