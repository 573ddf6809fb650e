import type {
  BoundCall,
  BoundDelegateCreation,
  BoundExpression,
  BoundProperty,
} from '../binding/tree.ts';
import * as js from '../javascript/build.ts';
import type { Expression } from '../javascript/tree.ts';
import type { MethodSymbol } from '../symbols/members.ts';
import { isLibraryType, isValueType, specialOf, withoutNullable } from '../symbols/type-facts.ts';
import { toObject } from './conversions.ts';
import { lowerArguments, lowerReceiver } from './locations.ts';
import { callMember, readMember, type Receiver } from './members.ts';
import { callSupport } from './module.ts';
import { attributeOf } from './names.ts';
import type { Scope } from './scope.ts';
import { isTraceable } from './trace/signatures.ts';
import { isPrimitive, lowerType, lowerTypes, staticsOf } from './types.ts';

export const localFunctionName = (scope: Scope, { definition }: MethodSymbol): string =>
  scope.module.variables.of(definition, definition.name);

function invoke(
  scope: Scope,
  method: MethodSymbol,
  receiver: Receiver,
  args: Expression[],
  key?: string,
): Expression {
  switch (method.methodKind) {
    case 'localFunction':
      return js.call(
        js.fixed(localFunctionName(scope, method)),
        ...lowerTypes(scope, method.typeArguments),
        ...args,
      );
    case 'delegateInvoke':
      return js.call(callSupport('notNull', receiver.value as Expression), ...args);
    default:
      return callMember(scope, method, receiver, args, key);
  }
}

/** `ToString`, `GetHashCode` and `Equals` on a bare value need no box, and work on a null `int?`. */
function callOnBareValue(
  scope: Scope,
  { method, arguments: args }: BoundCall,
  receiver: BoundExpression,
): Expression | undefined {
  const { type } = receiver;
  if (type.kind !== 'nullable' && !isPrimitive(withoutNullable(type))) return undefined;
  if (isValueType(method.containingType)) return undefined;
  if (args.length === 0 && (method.name === 'ToString' || method.name === 'GetHashCode')) {
    return js.callMethod(
      lowerType(scope, type),
      method.name === 'ToString' ? 'format' : 'hash',
      scope.value(receiver),
    );
  }
  if (method.name !== 'Equals' || type.kind !== 'nullable') return undefined;
  return js.callMethod(
    staticsOf(scope, scope.module.program.core.object),
    'Equals',
    toObject(scope, scope.value(receiver), type),
    scope.value(args[0]),
  );
}

function receiverOf(
  scope: Scope,
  node: BoundCall | BoundProperty | BoundDelegateCreation,
): Receiver {
  const member = node.kind === 'property' ? node.property : node.method;
  if (member.kind === 'method' && member.methodKind === 'delegateInvoke')
    return { value: scope.value(node.receiver as BoundExpression) };
  return { constrainedTo: node.constrainedTo, ...lowerReceiver(scope, node.receiver, member) };
}

function withOperands(
  scope: Scope,
  node: BoundCall | BoundProperty,
  lower: (receiver: Receiver, args: Expression[]) => Expression,
): Expression {
  const steps: Expression[] = [];
  const receiver = receiverOf(scope, node);
  if (receiver.value && node.evaluationOrder) receiver.value = scope.save(steps, receiver.value);
  const result = lower(receiver, lowerArguments(scope, node, steps));
  return js.sequence(...steps, result);
}

/** For a library method that asks for it, one more argument: the C# text of each of the others. */
function argumentTexts({ module }: Scope, { method, arguments: args }: BoundCall): Expression[] {
  if (!method.isLibrary || !attributeOf(method.definition, 'WithArgumentTexts')) return [];
  const { text } = module.program.syntax;
  return [js.array(args.map(({ start, end }) => js.literal(text.slice(start, end))))];
}

export function lowerCall(scope: Scope, node: BoundCall, isUsed: boolean): Expression {
  const { method } = node;
  scope.module.isTraceable ||= isTraceable(scope.module.program.core, method);
  const key = isUsed
    ? undefined
    : attributeOf(method.definition, 'Ignorable')?.arguments[0]?.toString();
  return (
    (node.receiver && callOnBareValue(scope, node, node.receiver)) ??
    withOperands(scope, node, (receiver, args) =>
      invoke(scope, method, receiver, [...args, ...argumentTexts(scope, node)], key),
    )
  );
}

export function lowerProperty(scope: Scope, node: BoundProperty): Expression {
  const { property, receiver } = node;
  // The commonest property of all is read directly.
  if (
    receiver &&
    property.name === 'Length' &&
    (specialOf(receiver.type) === 'string' ||
      (receiver.type.kind === 'array' && receiver.type.rank === 1))
  ) {
    return js.member(scope.value(receiver), 'length');
  }
  return withOperands(scope, node, (lowered, indexes) =>
    readMember(scope, property, lowered, indexes),
  );
}

/** The function takes exactly the method's parameters, since the engine passes an index as well. */
export function lowerDelegateCreation(scope: Scope, node: BoundDelegateCreation): Expression {
  const { method, isExtensionForm } = node;
  const target = js.fixed(scope.freshName('target'));
  const parameters = method.parameters
    .slice(isExtensionForm ? 1 : 0)
    .map(() => scope.freshName('argument'));
  const args = parameters.map(js.fixed);
  const receiver = isExtensionForm
    ? { value: scope.value(node.receiver as BoundExpression) }
    : receiverOf(scope, node);
  const body = isExtensionForm
    ? invoke(scope, method, { value: undefined }, [target, ...args])
    : invoke(scope, method, { ...receiver, value: receiver.value && target }, args);
  const ordinal = js.literal(scope.module.ordinalOf(method.definition));
  const create = (owner: Expression): Expression =>
    callSupport('methodGroup', js.arrow(parameters, body), owner, ordinal);

  if (!receiver.value) return create(js.nullLiteral);
  const mayBeNull = isExtensionForm || isLibraryType(method.containingType, 'System.Nullable');
  const isVirtual =
    method.methodKind !== 'delegateInvoke' &&
    (method.isVirtual || method.isAbstract || method.isOverride);
  return js.call(
    js.arrow([target.text], create(target)),
    mayBeNull
      ? receiver.value
      : callSupport(isVirtual ? 'notNull' : 'delegateTarget', receiver.value),
  );
}
