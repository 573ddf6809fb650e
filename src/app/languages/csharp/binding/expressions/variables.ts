import { type Problem, unsupported } from '../../diagnostics/diagnostic.ts';
import { errors } from '../../diagnostics/errors.ts';
import { fullNameOf, isValueType } from '../../symbols/type-facts.ts';
import type { MemberSymbol } from '../../symbols/members.ts';
import type { Span } from '../../text/span.ts';
import { type Context, fail } from '../context.ts';
import { isAccessible } from '../names/accessibility.ts';
import { abandon, asReadable, withAccessor } from '../operands.ts';
import type { BoundExpression, BoundPlaceholder, BoundProperty } from '../tree.ts';
import type { Value } from '../values.ts';

// Which expressions may be written to.

export type Write = 'assign' | 'increment' | 'reference';

/** The reads of range variables, which look like parameters or properties in the tree. */
export const rangeVariableReads = new WeakSet<Span>();

/** The objects whose `{ }` is being bound, which may still set `init` properties. */
export const objectsUnderConstruction = new WeakSet<BoundPlaceholder>();

/** The target as it is written to, or an error. */
export function asWritable(
  context: Context,
  value: Value,
  write: Write = 'assign',
): BoundExpression {
  if (value.kind === 'pending') {
    const problem =
      value.form === 'methodGroup'
        ? errors.assignToMethod(value.group.name.text)
        : errors.notAVariable(write);
    return fail(context, value, problem, [abandon(value)]);
  }
  if (value.kind === 'event') return asReadable(context, value);
  if (value.kind === 'property' && write !== 'reference') return asWritableProperty(context, value);
  if (value.kind === 'indexAccess') {
    const access = asWritable(context, value.access, write);
    return access.kind === 'error' ? access : { ...value, access };
  }
  const problem = whyReadOnly(context, value, write);
  return problem ? fail(context, value, problem, [value]) : value;
}

/** Whether this is a constructor or an `init` accessor at work on its own object. */
function isBeingInitialized(
  context: Context,
  member: MemberSymbol,
  receiver: BoundExpression | undefined,
): boolean {
  if (!context.function) return false;
  const { methodKind, syntax } = context.function.symbol;
  if (member.isStatic) return methodKind === 'staticConstructor';
  const isInitializing =
    methodKind === 'constructor' || (syntax?.kind === 'accessor' && syntax.keyword === 'init');
  return isInitializing && (receiver?.kind === 'this' || receiver?.kind === 'base');
}

const isOwnMember = (context: Context, member: MemberSymbol): boolean =>
  member.containingType === context.containingType;

function asWritableProperty(context: Context, target: BoundProperty): BoundExpression {
  const { start, end, type, receiver } = target;
  const property = withAccessor(target.property, 'setter') ?? target.property;
  const isInitializing = isBeingInitialized(context, property, receiver);
  let problem: Problem | undefined;
  if (!property.setter) {
    if (property.hasBackingField && isInitializing && isOwnMember(context, property)) {
      return { kind: 'backingField', start, end, type, receiver, property };
    }
    const isLacking =
      property.isLibrary &&
      context.compilation.dotNetNames?.hasMember(
        fullNameOf(property.containingType),
        `set_${property.name}`,
      );
    problem = isLacking ? unsupported(`setting ${property.name}`) : errors.noSetter(property);
  } else if (!isAccessible(context, property.setter)) problem = errors.inaccessibleSetter(property);
  else if (
    property.isInitOnly &&
    !isInitializing &&
    !(receiver?.kind === 'placeholder' && objectsUnderConstruction.has(receiver))
  ) {
    problem = errors.initOnly(property);
  } else problem = whyReceiverIsReadOnly(context, receiver);
  return problem ? fail(context, target, problem, [target]) : { ...target, property };
}

function whyReadOnly(context: Context, target: BoundExpression, write: Write): Problem | undefined {
  if (rangeVariableReads.has(target)) return errors.assignToRangeVariable();
  if (target.constant !== undefined) return errors.notAVariable(write);
  switch (target.kind) {
    case 'local':
      return target.local.localKind === 'variable'
        ? undefined
        : errors.assignToFixedLocal(target.local.name, target.local.localKind);
    case 'parameter':
      return target.parameter.refKind === 'in'
        ? errors.assignToInParameter(target.parameter.name)
        : undefined;
    case 'field': {
      const { field, receiver } = target;
      const mayInitialize =
        isBeingInitialized(context, field, receiver) && isOwnMember(context, field);
      return field.isReadOnly && !mayInitialize
        ? errors.readOnlyField(field, write === 'reference')
        : whyReceiverIsReadOnly(context, receiver);
    }
    case 'element': {
      const { receiver } = target;
      if (receiver.type.kind === 'tuple') return whyReceiverIsReadOnly(context, receiver);
      return receiver.kind === 'placeholder' && objectsUnderConstruction.has(receiver)
        ? undefined
        : errors.anonymousProperty(target.element.name);
    }
    case 'this':
      return isValueType(target.type) ? undefined : errors.assignToThis();
    case 'property':
      return errors.propertyByReference();
    case 'arrayElement':
    case 'backingField':
    case 'discard':
    case 'placeholder':
    case 'error':
      return undefined;
    default:
      return errors.notAVariable(write);
  }
}

/** To change a member of a struct is to change the struct, so it must be a variable too. */
function whyReceiverIsReadOnly(
  context: Context,
  receiver: BoundExpression | undefined,
): Problem | undefined {
  if (!receiver || !isValueType(receiver.type)) return undefined;
  if (receiver.kind === 'indexAccess') return whyReceiverIsReadOnly(context, receiver.access);
  if (receiver.kind === 'property' || receiver.kind === 'call')
    return errors.changeToCopy(receiver.type);
  if (receiver.kind === 'local' && receiver.local.localKind !== 'variable') {
    return errors.changeToFixedLocal(receiver.local.name, receiver.local.localKind);
  }
  if (receiver.kind === 'field' && receiver.field.isReadOnly) {
    return whyReadOnly(context, receiver, 'assign') && errors.changeToReadOnlyField(receiver.field);
  }
  return whyReadOnly(context, receiver, 'assign');
}
