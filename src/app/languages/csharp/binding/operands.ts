import { errors } from '../diagnostics/errors.ts';
import { overriddenMember } from '../symbols/inheritance.ts';
import type { MemberSymbol, PropertySymbol } from '../symbols/members.ts';
import { errorType, type Type } from '../symbols/types.ts';
import type { ConstantValue, Expression } from '../syntax/tree.ts';
import { type Context, fail, recordValue, report } from './context.ts';
import { declaredOperators } from './conversions/classify.ts';
import { convert, convertsTo } from './conversions/convert.ts';
import { isAccessible, isInside } from './names/accessibility.ts';
import type { BoundExpression } from './tree.ts';
import { errorValue, type Meaning, type Value } from './values.ts';

// The ways in which one construct binds an expression inside it.

/** For an expression that may be written to, and so need not be readable. */
export const bindTarget = (context: Context, syntax: Expression): Value =>
  asValue(context, context.compilation.rules.meaning(context, syntax));

export const bindValue = (context: Context, syntax: Expression): Value =>
  asReadable(context, bindTarget(context, syntax));

/** For an expression of which no particular type is wanted. */
export const bindTyped = (context: Context, syntax: Expression): BoundExpression =>
  withOwnType(context, bindValue(context, syntax));

export const bindAs = (context: Context, syntax: Expression, type: Type): BoundExpression =>
  convert(context, bindValue(context, syntax), type);

export function bindCondition(context: Context, syntax: Expression): BoundExpression {
  const { core } = context;
  const value = bindValue(context, syntax);
  const method =
    value.type &&
    !convertsTo(core, value, core.bool) &&
    declaredOperators(core, [value.type], 'op_True').at(0);
  if (!method) return convert(context, value, core.bool);
  const args = [convert(context, value, method.parameters[0].type)];
  return {
    kind: 'call',
    start: value.start,
    end: value.end,
    type: core.bool,
    method,
    receiver: undefined,
    arguments: args,
    isExtensionForm: false,
  };
}

export function bindConstant(
  context: Context,
  syntax: Expression,
  type: Type,
  name?: string,
): ConstantValue | undefined {
  const value = bindAs(context, syntax, type);
  if (value.constant === undefined && value.kind !== 'error')
    report(context, value, name ? errors.notConstant(name) : errors.constantExpected());
  return value.constant;
}

export const withOwnType = (context: Context, value: Value): BoundExpression =>
  value.kind === 'pending' ? recordValue(context, value.natural()) : value;

/** Ends the binding of a value that is of no use because of a mistake elsewhere. */
export const abandon = (value: Value): BoundExpression =>
  value.kind === 'pending' ? value.convert(errorType) : value;

export function asValue(context: Context, meaning: Meaning): Value {
  if (meaning.kind === 'namespaceName')
    return fail(
      context,
      meaning,
      errors.wrongKindOfName(meaning.namespace.fullName, 'namespace', 'value'),
    );
  if (meaning.kind !== 'typeName') return meaning;
  return meaning.type.kind === 'error'
    ? errorValue(meaning)
    : fail(context, meaning, errors.typeAsValue(meaning.type));
}

export function asReadable<T extends Value>(context: Context, value: T): T | BoundExpression {
  if (value.kind === 'event') {
    const isField =
      !value.event.adder &&
      !value.event.isAbstract &&
      isInside(context, value.event.containingType);
    return isField ? value : fail(context, value, errors.eventOutsideType(value.event));
  }
  if (value.kind !== 'property') return value;
  const property = withAccessor(value.property, 'getter');
  if (!property?.getter) return fail(context, value, errors.noGetter(value.property));
  if (!isAccessible(context, property.getter))
    return fail(context, value, errors.inaccessibleGetter(property));
  return property === value.property ? value : { ...value, property };
}

/** An override may leave an accessor to the property that it overrides. */
export function withAccessor(
  property: PropertySymbol,
  accessor: 'getter' | 'setter',
): PropertySymbol | undefined {
  let member: MemberSymbol | undefined = property;
  while (member?.kind === 'property' && !member[accessor]) member = overriddenMember(member);
  return member?.kind === 'property' ? member : undefined;
}
