import type { Problem } from '../../diagnostics/diagnostic.ts';
import { errors } from '../../diagnostics/errors.ts';
import { isIntegral, specialOf } from '../../symbols/type-facts.ts';
import type { CoreTypes, Type } from '../../symbols/types.ts';
import type { Span } from '../../text/span.ts';
import { foldConversion } from '../constants.ts';
import { type Context, fail, recordValue, report } from '../context.ts';
import type { BoundExpression, Conversion } from '../tree.ts';
import { errorValue, isErroneous, literal, type Value } from '../values.ts';
import { explicitConversion, implicitConversion } from './classify.ts';

export const convertsTo = (core: CoreTypes, value: Value, type: Type): boolean =>
  value.kind === 'pending'
    ? value.fits(type)
    : implicitConversion(core, value.type, type, value.constant) !== undefined;

/** Converts implicitly, or reports why that cannot be done. */
export function convert(context: Context, value: Value, type: Type): BoundExpression {
  if (value.kind === 'pending') return recordValue(context, value.convert(type));
  if (value.type === type) return value;
  if (value.kind === 'error') return errorValue(value, [value], type);
  const conversion = implicitConversion(context.core, value.type, type, value.constant);
  if (conversion) return applyConversion(context, value, conversion);
  if (!isErroneous(value.type) && !isErroneous(type))
    report(context, value, whyNoConversion(context.core, value, type));
  return errorValue(value, [value], type);
}

function whyNoConversion(core: CoreTypes, value: BoundExpression, type: Type): Problem {
  const target = specialOf(type);
  if (value.type.kind === 'null')
    return type.kind === 'typeParameter'
      ? errors.nullToTypeParameter(type)
      : errors.nullToValueType(type);
  if (
    value.kind === 'literal' &&
    value.type === core.double &&
    (target === 'float' || target === 'decimal')
  )
    return errors.missingSuffix(target);
  if (
    value.constant !== undefined &&
    value.type === core.int &&
    isIntegral(type) &&
    target !== 'char'
  ) {
    return errors.constantOutOfRange(String(value.constant), type);
  }
  const castExists = explicitConversion(core, value.type, type, false) !== undefined;
  return castExists ? errors.needsCast(value.type, type) : errors.noConversion(value.type, type);
}

export function applyConversion(
  context: Context,
  operand: BoundExpression,
  conversion: Conversion,
  span: Span = operand,
): BoundExpression {
  const { start, end } = span;
  const { kind, from, to: type } = conversion;
  if (type.kind === 'error') return errorValue(span, [operand]);
  if (operand.constant === null && (kind === 'reference' || kind === 'identity'))
    return literal(span, type, null);
  if (kind === 'identity' && operand.type === type && span === operand) return operand;

  let constant = kind === 'identity' ? operand.constant : undefined;
  if (operand.constant !== undefined && (kind === 'numeric' || kind === 'enum')) {
    const folded = foldConversion(operand.constant, from, type, context.overflow !== 'unchecked');
    if (typeof folded === 'symbol')
      return fail(context, span, errors.constantCastOverflow(type), [operand]);
    constant = folded;
  }
  return { kind: 'conversion', start, end, type, constant, operand, conversion };
}

/** Converts as a cast does. */
export function convertExplicitly(
  context: Context,
  value: Value,
  type: Type,
  span: Span,
): BoundExpression {
  if (value.kind === 'pending' && (!value.type || value.fits(type)))
    return recordValue(context, value.convert(type));
  const operand = value.kind === 'pending' ? recordValue(context, value.natural()) : value;
  const conversion = castConversion(context, operand, type, span);
  return conversion && operand.kind !== 'error'
    ? applyConversion(context, operand, conversion, span)
    : errorValue(span, [operand], type);
}

export function castConversion(
  context: Context,
  operand: BoundExpression,
  type: Type,
  span: Span,
): Conversion | undefined {
  const conversion = explicitConversion(
    context.core,
    operand.type,
    type,
    context.overflow === 'checked',
    operand.constant,
  );
  if (!conversion && !isErroneous(operand.type) && !isErroneous(type)) {
    report(
      context,
      span,
      operand.type.kind === 'null'
        ? errors.nullToValueType(type)
        : errors.noCast(operand.type, type),
    );
  }
  return conversion;
}
