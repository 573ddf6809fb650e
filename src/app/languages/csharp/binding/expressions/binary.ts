import { unsupported } from '../../diagnostics/diagnostic.ts';
import { errors } from '../../diagnostics/errors.ts';
import {
  canBeNull,
  invokeMethodOf,
  isReferenceType,
  isVoid,
  specialOf,
  withoutNullable,
} from '../../symbols/type-facts.ts';
import { nullType, type Type } from '../../symbols/types.ts';
import type { BinaryExpression, BinaryOperatorName, Expression } from '../../syntax/tree.ts';
import type { Span } from '../../text/span.ts';
import { divisionByZero, foldBinary } from '../constants.ts';
import { type Context, fail, recordValue } from '../context.ts';
import { implicitConversion } from '../conversions/classify.ts';
import { convert } from '../conversions/convert.ts';
import { standardExplicit } from '../conversions/standard.ts';
import { abandon, bindValue, withOwnType } from '../operands.ts';
import { describe } from '../overloads/failures.ts';
import type { BinaryOperator, BoundExpression } from '../tree.ts';
import { errorValue, isErroneous, literal, placeholder, type Value } from '../values.ts';
import {
  bestSignature,
  binaryMethodNames,
  builtInBinary,
  isEquality,
  type Signature,
  userDefined,
} from './operator-tables.ts';

/** Binds `a + b + …` from the left with a loop, so that no chain is too long for the stack. */
export function bindBinary(context: Context, last: BinaryExpression): Value {
  const chain: BinaryExpression[] = [];
  let first: Expression = last;
  for (; first.kind === 'binary'; first = first.left) chain.push(first);
  let left = bindValue(context, first);
  for (let link = chain.pop(); link; link = chain.pop()) {
    left = applyBinary(context, link, link.operator, left, bindValue(context, link.right));
    if (chain.length > 0) recordValue(context, left);
  }
  return left;
}

/** A conditional is an operand through its own type, and `default` through that of the other side. */
export function asOperand(context: Context, value: Value, other?: Value): Value {
  if (value.kind !== 'pending') return value;
  if (value.form === 'default' && other?.type && other.type.kind !== 'null')
    return convert(context, value, other.type);
  return value.form === 'branches' ? withOwnType(context, value) : value;
}

export function applyBinary(
  context: Context,
  span: Span,
  name: BinaryOperatorName,
  first: Value,
  second: Value,
): BoundExpression {
  const left = asOperand(context, first, second);
  const right = asOperand(context, second, left);
  const special =
    isEquality(name) &&
    (compareTuples(context, span, name, left, right) ??
      compareWithNull(context, span, name, left, right));
  if (special) return special;
  const operator = chooseOperator(context, span, name, left, right);
  if (!operator) return errorValue(span, [abandon(left), abandon(right)]);

  const { start, end } = span;
  const { leftType, rightType, resultType: type } = operator;
  const operands = [convert(context, left, leftType), convert(context, right, rightType)];
  const [leftValue, rightValue] = operands.map(({ constant }) => constant);
  const isFoldable =
    !operator.isLifted &&
    !operator.method &&
    operator.category !== 'reference' &&
    operator.category !== 'delegate';
  const constant =
    isFoldable && leftValue !== undefined && rightValue !== undefined
      ? foldBinary(
          name,
          leftValue,
          rightValue,
          operator.operandType,
          context.overflow !== 'unchecked',
        )
      : undefined;
  if (typeof constant === 'symbol')
    return fail(
      context,
      span,
      constant === divisionByZero ? errors.divisionByZero() : errors.constantOverflow(type),
      operands,
    );
  return {
    kind: 'binary',
    start,
    end,
    type,
    constant,
    operator,
    left: operands[0],
    right: operands[1],
  };
}

/** Finds the operator for two operands, or reports that there is none. */
export function chooseOperator(
  context: Context,
  span: Span,
  name: BinaryOperatorName,
  left: Value,
  right: Value,
): BinaryOperator | undefined {
  const { core } = context;
  const operands = [left, right];
  if (operands.some(({ type, kind }) => kind === 'error' || isErroneous(type))) return undefined;
  const types = operands.map(({ type }) => type ?? nullType);
  const signature =
    bestSignature(core, name, userDefined(core, binaryMethodNames[name], types), operands) ??
    (name === '+' ? concatenation(context, left, right) : undefined) ??
    (isEquality(name) ? referenceEquality(context, left, right) : undefined) ??
    bestSignature(core, name, builtInBinary(core, name, types), operands);
  if (!signature || signature === 'ambiguous') {
    const isAmbiguous = signature === 'ambiguous' && !types.includes(core.decimal);
    fail(
      context,
      span,
      (isAmbiguous ? errors.ambiguousOperator : errors.noBinaryOperator)(
        name,
        describe(left),
        describe(right),
      ),
    );
    return undefined;
  }
  const { category, operandType, parameters, result, isLifted = false, method } = signature;
  if (method && (name === '&&' || name === '||')) {
    fail(context, span, unsupported(`${name} on a type with its own operators`));
    return undefined;
  }
  const isChecked = context.overflow === 'checked';
  return {
    name,
    category,
    operandType,
    leftType: parameters[0],
    rightType: parameters[1],
    resultType: result,
    isLifted,
    isChecked,
    method,
  };
}

function concatenation({ core }: Context, left: Value, right: Value): Signature | undefined {
  if (left.type !== core.string && right.type !== core.string) return undefined;
  const parameters = [left, right].map(({ type }): Type | undefined => {
    if (!type || isVoid(type)) return undefined;
    return implicitConversion(core, type, core.string) ? core.string : type;
  });
  if (!parameters.every(type => type !== undefined)) return undefined;
  return { category: 'concatenation', operandType: core.string, parameters, result: core.string };
}

function referenceEquality(
  { core }: Context,
  { type: left }: Value,
  { type: right }: Value,
): Signature | undefined {
  if (!left || !right || !isReferenceType(left) || !isReferenceType(right)) return undefined;
  if (
    (left === core.string && right === core.string) ||
    (invokeMethodOf(left) && invokeMethodOf(right))
  )
    return undefined;
  if (!standardExplicit(core, left, right, false) && !standardExplicit(core, right, left, false))
    return undefined;
  return {
    category: 'reference',
    operandType: core.object,
    parameters: [core.object, core.object],
    result: core.bool,
  };
}

function compareWithNull(
  context: Context,
  span: Span,
  name: '==' | '!=',
  left: Value,
  right: Value,
): BoundExpression | undefined {
  const { core } = context;
  const other = right.type?.kind === 'null' ? left : left.type?.kind === 'null' ? right : undefined;
  if (!other || other.kind === 'pending') return undefined;
  const { type } = other;
  if (other.constant === null || (other.constant !== undefined && specialOf(type) === 'string')) {
    return literal(span, core.bool, (other.constant === null) === (name === '=='));
  }
  if (!canBeNull(type) && (type.kind !== 'typeParameter' || type.hasStructConstraint))
    return undefined;
  if (
    type.kind !== 'nullable' &&
    bestSignature(core, name, userDefined(core, binaryMethodNames[name], [type, type]), [
      left,
      right,
    ])
  )
    return undefined;
  return {
    kind: 'nullTest',
    start: span.start,
    end: span.end,
    type: core.bool,
    operand: other,
    isNegated: name === '!=',
  };
}

/** `(a, b) == (c, d)` evaluates both tuples, and then compares their elements in turn. */
function compareTuples(
  context: Context,
  span: Span,
  name: '==' | '!=',
  left: Value,
  right: Value,
): BoundExpression | undefined {
  const isTuple = (value: Value): boolean =>
    value.kind === 'pending'
      ? value.form === 'tuple'
      : withoutNullable(value.type).kind === 'tuple';
  if (!isTuple(left) || !isTuple(right)) return undefined;
  const { start, end } = span;
  const settle = (value: Value, other: Value): BoundExpression =>
    !value.type && other.type ? convert(context, value, other.type) : withOwnType(context, value);
  const operands = [settle(left, right), settle(right, left)];
  const [first, second] = operands.map(operand => placeholder(operand, operand.type));
  if (first.type.kind === 'error' || second.type.kind === 'error')
    return errorValue(span, operands);
  if (first.type.kind !== 'tuple' || second.type.kind !== 'tuple')
    return fail(context, span, unsupported(`${name} on nullable tuples`), operands);
  const others = second.type.elements;
  if (first.type.elements.length !== others.length)
    return fail(context, span, errors.tupleSizesDiffer(), operands);

  const body = first.type.elements
    .map(element => {
      const other = others[element.index];
      return applyBinary(
        context,
        span,
        name,
        { kind: 'element', start, end, type: element.type, receiver: first, element },
        { kind: 'element', start, end, type: other.type, receiver: second, element: other },
      );
    })
    .reduce((all, next) => applyBinary(context, span, name === '==' ? '&&' : '||', all, next));
  const { type } = body;
  const inner: BoundExpression = {
    kind: 'let',
    start,
    end,
    type,
    placeholder: second,
    value: operands[1],
    body,
  };
  return { kind: 'let', start, end, type, placeholder: first, value: operands[0], body: inner };
}
