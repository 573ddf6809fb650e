import { errors } from '../../diagnostics/errors.ts';
import { canBeNull, isValueType, isVoid, withoutNullable } from '../../symbols/type-facts.ts';
import type { AssignmentExpression, BinaryOperatorName } from '../../syntax/tree.ts';
import type { Span } from '../../text/span.ts';
import { type Context, fail } from '../context.ts';
import { implicitConversion } from '../conversions/classify.ts';
import { castConversion, convert, convertsTo } from '../conversions/convert.ts';
import { abandon, asReadable, bindAs, bindTarget, bindTyped, bindValue } from '../operands.ts';
import { describe } from '../overloads/failures.ts';
import type { BoundEvent, BoundExpression } from '../tree.ts';
import { errorValue, isErroneous, placeholder, type Value } from '../values.ts';
import { asOperand, chooseOperator } from './binary.ts';
import { isDiscard } from './arguments.ts';
import { callOf } from './calls.ts';
import { bindDeconstruction } from './deconstruction.ts';
import { isShift } from './operator-tables.ts';
import { asWritable } from './variables.ts';

export function assignment(
  context: Context,
  { start, end }: Span,
  target: BoundExpression,
  value: Value,
): BoundExpression {
  return {
    kind: 'assignment',
    start,
    end,
    type: target.type,
    target,
    value: convert(context, value, target.type),
  };
}

export function bindAssignment(context: Context, syntax: AssignmentExpression): BoundExpression {
  const { operator, target: left, value: right } = syntax;
  if (!operator && (left.kind === 'tuple' || left.kind === 'declaration'))
    return bindDeconstruction(context, syntax, left, right);
  if (!operator && isDiscard(context, left)) {
    const value = bindTyped(context, right);
    if (isVoid(value.type)) return fail(context, value, errors.discardOfVoid(), [value]);
    return assignment(
      context,
      syntax,
      { kind: 'discard', start: left.start, end: left.end, type: value.type },
      value,
    );
  }
  const written = bindTarget(context, left);
  if (!operator)
    return assignment(context, syntax, asWritable(context, written), bindValue(context, right));
  if (written.kind === 'event' && (operator === '+' || operator === '-'))
    return bindSubscription(context, syntax, written, operator);
  const target = asReadable(context, asWritable(context, written));
  const value = bindValue(context, right);
  return operator === '??'
    ? assignIfNull(context, syntax, target, value)
    : compound(context, syntax, operator, target, value);
}

function bindSubscription(
  context: Context,
  syntax: AssignmentExpression,
  target: BoundEvent,
  operator: '+' | '-',
): BoundExpression {
  const handler = bindAs(context, syntax.value, target.type);
  const accessor = operator === '+' ? target.event.adder : target.event.remover;
  return accessor
    ? callOf(syntax, target.receiver, accessor, [handler])
    : compound(context, syntax, operator, target, handler);
}

function compound(
  context: Context,
  span: Span,
  name: BinaryOperatorName,
  target: BoundExpression,
  right: Value,
): BoundExpression {
  const { core } = context;
  const { type } = target;
  const operand = asOperand(context, right, target);
  const operator = chooseOperator(context, span, name, target, operand);
  const targetConversion = operator && implicitConversion(core, type, operator.leftType);
  if (!operator || !targetConversion) return errorValue(span, [target, abandon(operand)]);

  // `small += 1` casts the result back, as long as the right side alone would have fitted.
  const result = placeholder(span, operator.resultType);
  const mayCast =
    !operator.method &&
    operator.category !== 'concatenation' &&
    (isShift(name) || convertsTo(core, operand, type));
  const resultConversion = mayCast
    ? castConversion(context, result, type, span)
    : implicitConversion(core, result.type, type);
  const value = convert(context, operand, operator.rightType);
  if (!resultConversion)
    return errorValue(span, [target, value, mayCast ? result : convert(context, result, type)]);
  return {
    kind: 'compoundAssignment',
    start: span.start,
    end: span.end,
    type,
    target,
    value,
    operator,
    targetConversion,
    resultConversion,
  };
}

function assignIfNull(
  context: Context,
  span: Span,
  target: BoundExpression,
  value: Value,
): BoundExpression {
  if (isErroneous(target.type)) return errorValue(span, [target, abandon(value)]);
  const mayBeNull = canBeNull(target.type) || !isValueType(target.type);
  const type =
    mayBeNull &&
    [withoutNullable(target.type), target.type].find(candidate =>
      convertsTo(context.core, value, candidate),
    );
  if (!type)
    return fail(context, span, errors.noBinaryOperator('??=', describe(target), describe(value)), [
      target,
      abandon(value),
    ]);
  return {
    kind: 'coalesceAssignment',
    start: span.start,
    end: span.end,
    type,
    target,
    value: convert(context, convert(context, value, type), target.type),
  };
}
