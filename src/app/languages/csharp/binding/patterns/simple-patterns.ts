import { errors } from '../../diagnostics/errors.ts';
import type { LocalSymbol } from '../../symbols/members.ts';
import { isEnum, isNumeric, isValueType, withoutNullable } from '../../symbols/type-facts.ts';
import type { Type } from '../../symbols/types.ts';
import type { Designation } from '../../syntax/tree.ts';
import type { Span } from '../../text/span.ts';
import { type Context, report } from '../context.ts';
import { convert } from '../conversions/convert.ts';
import { isSubtype } from '../conversions/standard.ts';
import { declareLocal } from '../locals.ts';
import { asValue, withOwnType } from '../operands.ts';
import type { BoundComparisonPattern, BoundObjectPattern, BoundPattern } from '../tree.ts';
import { isErroneous, type Meaning, placeholder } from '../values.ts';
import { narrow } from './narrowing.ts';

export const declareVariable = (
  context: Context,
  designation: Designation | undefined,
  type: Type,
): LocalSymbol | undefined =>
  designation?.kind === 'variableDesignation'
    ? declareLocal(context, designation.name, type)
    : undefined;

export function typePattern(
  context: Context,
  span: Span,
  inputType: Type,
  type?: Type,
): BoundObjectPattern {
  const narrowed = narrow(context, span, inputType, type);
  const instance = placeholder(span, narrowed.narrowedType);
  return {
    kind: 'object',
    start: span.start,
    end: span.end,
    ...narrowed,
    instance,
    deconstructor: undefined,
    subpatterns: [],
    variable: undefined,
  };
}

export function comparisonPattern(
  context: Context,
  span: Span,
  operator: BoundComparisonPattern['operator'],
  meaning: Meaning,
  inputType: Type,
): BoundPattern {
  const { start, end } = span;
  const written = withOwnType(context, asValue(context, meaning));
  if (written.constant === null && operator === '==') {
    if (isValueType(inputType)) convert(context, written, inputType);
    return { kind: 'null', start, end, inputType, narrowedType: inputType };
  }
  // An `object` is tested for the constant's type. Anything else has the constant converted to its own.
  const present = withoutNullable(inputType);
  const keepsOwnType =
    present.kind === 'typeParameter' ||
    (!isValueType(present) && isSubtype(context.core, written.type, present));
  const value = keepsOwnType ? written : convert(context, written, present);
  if (value.kind !== 'error' && !isErroneous(inputType)) {
    if (value.constant === undefined) report(context, value, errors.patternNotConstant(present));
    else if (operator !== '==' && !isNumeric(value.type) && !isEnum(value.type))
      report(context, span, errors.notOrdered(value.type));
  }
  return {
    kind: 'comparison',
    start,
    end,
    ...narrow(context, span, inputType, value.type),
    operator,
    value,
  };
}
