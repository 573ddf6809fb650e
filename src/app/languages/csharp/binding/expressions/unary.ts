import { errors } from '../../diagnostics/errors.ts';
import { isEnum, isNumeric, withoutNullable } from '../../symbols/type-facts.ts';
import { nullType } from '../../symbols/types.ts';
import type { IncrementExpression, UnaryExpression } from '../../syntax/tree.ts';
import type { Span } from '../../text/span.ts';
import { foldUnary } from '../constants.ts';
import { type Context, fail, report } from '../context.ts';
import { castConversion, convert } from '../conversions/convert.ts';
import { abandon, asReadable, bindTarget, bindValue } from '../operands.ts';
import { describe } from '../overloads/failures.ts';
import type { BoundExpression, UnaryOperator } from '../tree.ts';
import { errorValue, isErroneous, literal, placeholder, type Value } from '../values.ts';
import { asOperand } from './binary.ts';
import {
  bestSignature,
  builtInUnary,
  type Signature,
  unaryMethodNames,
  userDefined,
} from './operator-tables.ts';
import { asWritable } from './variables.ts';

type UnarySignature = Signature<UnaryOperator['category']>;

function chooseUnary(
  context: Context,
  span: Span,
  name: UnaryOperator['name'],
  operand: Value,
): UnarySignature | undefined {
  const { core } = context;
  const type = operand.type ?? nullType;
  if (isErroneous(type)) return undefined;
  const isCountable = isNumeric(withoutNullable(type)) || isEnum(withoutNullable(type));
  const builtIn =
    type.kind === 'null' || ((name === '++' || name === '--') && !isCountable)
      ? []
      : builtInUnary(core, name, type);
  const signature =
    bestSignature(core, name, userDefined(core, unaryMethodNames[name], [type]), [operand]) ??
    bestSignature(core, name, builtIn, [operand]);
  if (signature && signature !== 'ambiguous') return signature;
  report(context, span, errors.noUnaryOperator(name, describe(operand)));
  return undefined;
}

const operatorOf = (
  context: Context,
  name: UnaryOperator['name'],
  { category, operandType, result, isLifted = false, method }: UnarySignature,
): UnaryOperator => ({
  name,
  category,
  operandType,
  resultType: result,
  isLifted,
  isChecked: context.overflow === 'checked',
  method,
});

export function bindUnary(context: Context, syntax: UnaryExpression): BoundExpression {
  const { start, end, operator: name } = syntax;
  // The least `int` and `long` can be written although their magnitudes are too large for those types.
  if (
    name === '-' &&
    syntax.operand.kind === 'literal' &&
    /^-\s*[\d_]+l?$/i.test(context.text.slice(start, end))
  ) {
    if (syntax.operand.value === 2 ** 31) return literal(syntax, context.core.int, -(2 ** 31));
    if (syntax.operand.value === 2n ** 63n) return literal(syntax, context.core.long, -(2n ** 63n));
  }
  const value = asOperand(context, bindValue(context, syntax.operand));
  const signature = chooseUnary(context, syntax, name, value);
  if (!signature) return errorValue(syntax, [abandon(value)]);
  const operand = convert(context, value, signature.parameters[0]);
  const type = signature.result;
  const isFoldable = operand.constant !== undefined && !signature.method && !signature.isLifted;
  const constant = isFoldable
    ? foldUnary(name, operand.constant, type, context.overflow !== 'unchecked')
    : undefined;
  if (typeof constant === 'symbol')
    return fail(context, syntax, errors.constantOverflow(type), [operand]);
  return {
    kind: 'unary',
    start,
    end,
    type,
    constant,
    operator: operatorOf(context, name, signature),
    operand,
  };
}

export function bindIncrement(context: Context, syntax: IncrementExpression): BoundExpression {
  const { start, end, operator: name, isPrefix } = syntax;
  const target = asReadable(
    context,
    asWritable(context, bindTarget(context, syntax.operand), 'increment'),
  );
  const signature = chooseUnary(context, syntax, name, target);
  const targetConversion =
    signature && castConversion(context, target, signature.parameters[0], syntax);
  const resultConversion =
    signature &&
    castConversion(context, placeholder(syntax, signature.result), target.type, syntax);
  if (!signature || !targetConversion || !resultConversion) return errorValue(syntax, [target]);
  const operator = operatorOf(context, name, signature);
  return {
    kind: 'increment',
    start,
    end,
    type: target.type,
    target,
    isPrefix,
    operator,
    targetConversion,
    resultConversion,
  };
}
