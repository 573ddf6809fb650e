import { errors } from '../../diagnostics/errors.ts';
import type { EventSymbol, FieldSymbol, PropertySymbol } from '../../symbols/members.ts';
import { invokeMethodOf, isEnum, isVoid, withoutEnum } from '../../symbols/type-facts.ts';
import type { Type } from '../../symbols/types.ts';
import type { Identifier, MemberAccessExpression } from '../../syntax/tree.ts';
import type { Span } from '../../text/span.ts';
import { type Context, fail, recordName, report } from '../context.ts';
import { lookupExtensions } from '../names/extensions.ts';
import { lookupMembers, methodsAmong } from '../names/lookup.ts';
import { bindInNamespace, bindNestedType, bindType } from '../names/types.ts';
import { unknownMember } from '../names/unknown.ts';
import { abandon, asReadable, withOwnType } from '../operands.ts';
import { completeArguments } from '../overloads/arguments.ts';
import { resolveOverloads } from '../overloads/resolve.ts';
import type { BoundExpression } from '../tree.ts';
import { errorValue, type Meaning, type MethodGroup, type Value } from '../values.ts';
import { callOf, isAvailable } from './calls.ts';
import { asMemberOf, constraintOf, pendingGroup } from './method-groups.ts';

export type DataMember = FieldSymbol | PropertySymbol | EventSymbol;

export function memberValue(
  context: Context,
  { start, end }: Span,
  member: DataMember,
  receiver: BoundExpression | undefined,
  constrainedTo?: Type,
): BoundExpression {
  const { type } = member;
  if (member.kind === 'property')
    return {
      kind: 'property',
      start,
      end,
      type,
      receiver,
      constrainedTo,
      property: member,
      arguments: [],
    };
  if (member.kind === 'event') return { kind: 'event', start, end, type, receiver, event: member };
  const constant = member.constantValue();
  if (member.isConst && constant === undefined) return errorValue({ start, end });
  // Inside an enum, its members count as numbers.
  const isSibling = isEnum(type) && type === context.containingType;
  return {
    kind: 'field',
    start,
    end,
    type: isSibling ? withoutEnum(type) : type,
    constant,
    receiver,
    field: member,
  };
}

export const meaningOf = (
  { start, end }: Span,
  found: ReturnType<typeof bindInNamespace>,
): Meaning =>
  found.kind === 'namespace'
    ? { kind: 'namespaceName', start, end, namespace: found }
    : { kind: 'typeName', start, end, type: found };

export function bindMemberAccess(
  context: Context,
  syntax: MemberAccessExpression,
  left: Meaning,
  isInvoked: boolean,
): Meaning {
  const { name } = syntax;
  if (left.kind === 'namespaceName')
    return name.text
      ? meaningOf(syntax, bindInNamespace(context, left.namespace, syntax))
      : errorValue(syntax);
  const typeArguments = syntax.typeArguments?.map(argument => bindType(context, argument));
  if (left.kind === 'typeName')
    return bindStaticMember(context, syntax, left.type, typeArguments, isInvoked);
  if (left.kind === 'pending' && (left.form === 'methodGroup' || left.form === 'lambda')) {
    if (left.form === 'lambda') report(context, left, errors.noMembers(left.description));
    else report(context, left.group.name, errors.methodBeforeDot(left.group.name.text));
    return errorValue(syntax, [abandon(left)]);
  }
  return bindInstanceMember(
    context,
    syntax,
    withOwnType(context, asReadable(context, left)),
    name,
    typeArguments,
    isInvoked,
  );
}

function bindStaticMember(
  context: Context,
  syntax: MemberAccessExpression,
  type: Type,
  typeArguments: readonly Type[] | undefined,
  isInvoked: boolean,
): Meaning {
  const { start, end, name } = syntax;
  if (type.kind === 'error' || name.text === '') return errorValue(syntax);
  const { members } = lookupMembers(context, type, name.text, isInvoked);
  const group: MethodGroup = {
    start,
    end,
    name,
    typeArguments,
    methods: methodsAmong(members),
    receiver: undefined,
    receiverType: type,
    access: 'static',
  };
  const member = members.at(0);
  if (member && member.kind !== 'method') {
    recordName(context, name, member);
    if (!member.isStatic && context.instance !== 'nameof')
      return fail(context, syntax, errors.needsInstance(member));
    return memberValue(context, syntax, member, undefined, constraintOf(group));
  }
  if (member) return pendingGroup(context, group);
  const nested = bindNestedType(context, type, syntax);
  if (nested) return meaningOf(syntax, nested);
  if (lookupExtensions(context, name.text, 'staticMethod').length > 0)
    return pendingGroup(context, group);
  for (const declared of lookupExtensions(context, name.text, 'staticProperty').flat()) {
    const getter = asMemberOf(context.core, declared, type);
    if (!getter) continue;
    recordName(context, name, getter);
    return callOf(syntax, undefined, getter, []);
  }
  return fail(context, name, unknownMember(context, type, name.text, 'static'));
}

export function bindInstanceMember(
  context: Context,
  span: Span,
  receiver: BoundExpression,
  name: Identifier,
  typeArguments?: readonly Type[],
  isInvoked = false,
): Value {
  const { start, end } = span;
  const { type } = receiver;
  if (type.kind === 'error' || name.text === '') return errorValue(span, [receiver]);
  if (isVoid(type) || type.kind === 'null')
    return fail(context, name, errors.noMembers(isVoid(type) ? 'void' : 'null'), [receiver]);
  if (type.kind === 'tuple' || type.kind === 'anonymous') {
    const element =
      type.elements.find(candidate => candidate.name === name.text) ??
      type.elements.find(({ index }) => type.kind === 'tuple' && name.text === `Item${index + 1}`);
    if (element) {
      recordName(context, name, element);
      if (isInvoked && element.type.kind !== 'error' && !invokeMethodOf(element.type))
        return fail(context, name, errors.elementAsMethod(name.text), [receiver]);
      return { kind: 'element', start, end, type: element.type, receiver, element };
    }
  }

  const { members } = lookupMembers(context, type, name.text, isInvoked);
  const member = members.at(0);
  if (member && member.kind !== 'method') {
    recordName(context, name, member);
    return member.isStatic
      ? fail(context, span, errors.staticThroughInstance(member), [receiver])
      : memberValue(context, span, member, receiver);
  }
  const group: MethodGroup = {
    start,
    end,
    name,
    typeArguments,
    methods: methodsAmong(members),
    receiver,
    receiverType: type,
    access: 'instance',
  };
  const property = member ? undefined : readExtensionProperty(context, span, receiver, name);
  if (property) return property;
  if (isInvoked || isAvailable(context, group)) return pendingGroup(context, group);
  return fail(context, name, unknownMember(context, type, name.text, 'instance'), [receiver]);
}

function readExtensionProperty(
  context: Context,
  span: Span,
  receiver: BoundExpression,
  name: Identifier,
): BoundExpression | undefined {
  const args = [{ value: receiver }];
  for (const getters of lookupExtensions(context, name.text, 'property')) {
    const { best } = resolveOverloads(context.core, getters, {
      arguments: args,
      isExtensionForm: true,
    });
    if (!best) continue;
    recordName(context, name, best.member);
    return {
      ...callOf(
        span,
        undefined,
        best.member,
        completeArguments(context, span, best, args).arguments,
      ),
      isExtensionForm: true,
    };
  }
  return undefined;
}

/** Reads a property that the language knows by name, such as `Length` or `Current`, if there is one. */
export function tryProperty(
  context: Context,
  receiver: BoundExpression,
  name: string,
): BoundExpression | undefined {
  const member = lookupMembers(context, receiver.type, name).members.at(0);
  return member?.kind === 'property' && member.getter && !member.isStatic
    ? memberValue(context, receiver, member, receiver)
    : undefined;
}
