import { unsupported } from '../../diagnostics/diagnostic.ts';
import { errors } from '../../diagnostics/errors.ts';
import {
  canBeNull,
  containsType,
  isReferenceType,
  specialOf,
  withoutEnum,
  withoutNullable,
} from '../../symbols/type-facts.ts';
import type { Type } from '../../symbols/types.ts';
import type {
  AsExpression,
  DefaultExpression,
  TypeKeyword,
  TypeSyntax,
} from '../../syntax/tree.ts';
import type { Span } from '../../text/span.ts';
import { zeroOf } from '../constants.ts';
import { type Context, fail } from '../context.ts';
import { convert } from '../conversions/convert.ts';
import { standardExplicit } from '../conversions/standard.ts';
import { bindReturnType, bindType } from '../names/types.ts';
import { bindTyped } from '../operands.ts';
import type { BoundExpression } from '../tree.ts';
import { errorValue, isErroneous, literal, type Value } from '../values.ts';

export function defaultOf({ start, end }: Span, type: Type): BoundExpression {
  return {
    kind: 'default',
    start,
    end,
    type,
    constant: isReferenceType(type) ? null : zeroOf(type),
  };
}

export function bindDefault(context: Context, syntax: DefaultExpression): Value {
  if (syntax.type) return defaultOf(syntax, bindType(context, syntax.type));
  return {
    kind: 'pending',
    form: 'default',
    start: syntax.start,
    end: syntax.end,
    type: undefined,
    description: 'default',
    fits: () => true,
    convert: type => defaultOf(syntax, type),
    natural: () => fail(context, syntax, errors.defaultWithoutType()),
  };
}

export const isOpen = (type: Type): boolean =>
  containsType(type, part => part.kind === 'typeParameter');

export function bindAsExpression(context: Context, syntax: AsExpression): BoundExpression {
  const { core } = context;
  const value = bindTyped(context, syntax.operand);
  const type = bindType(context, syntax.type);
  if (isErroneous(type) || isErroneous(value.type)) return errorValue(syntax, [value], type);
  if (!canBeNull(type)) return fail(context, syntax, errors.asValueType(type), [value]);
  const kind = standardExplicit(
    core,
    withoutNullable(value.type),
    withoutNullable(type),
    false,
  )?.kind;
  const isPossible =
    (kind && kind !== 'numeric' && kind !== 'enum') || isOpen(value.type) || isOpen(type);
  if (!isPossible) return fail(context, syntax, errors.impossibleAs(value.type, type), [value]);
  const operand = isReferenceType(value.type) ? value : convert(context, value, core.object);
  return { kind: 'as', start: syntax.start, end: syntax.end, type, operand };
}

const sizes: Partial<Record<TypeKeyword, number>> = {
  bool: 1,
  byte: 1,
  sbyte: 1,
  char: 2,
  short: 2,
  ushort: 2,
  int: 4,
  uint: 4,
  float: 4,
  long: 8,
  ulong: 8,
  double: 8,
  decimal: 16,
};

const omitsTypeArguments = (syntax: TypeSyntax | undefined): boolean =>
  syntax?.kind === 'namedType' &&
  (syntax.typeArguments?.[0]?.kind === 'omittedType' || omitsTypeArguments(syntax.qualifier));

export function bindTypeOf(context: Context, span: Span, syntax: TypeSyntax): BoundExpression {
  if (omitsTypeArguments(syntax))
    return fail(context, span, unsupported('typeof a generic type without its type arguments'));
  return {
    kind: 'typeof',
    start: span.start,
    end: span.end,
    type: context.core.type('System.Type'),
    operandType: bindReturnType(context, syntax),
  };
}

export function bindSizeOf(context: Context, span: Span, syntax: TypeSyntax): BoundExpression {
  const type = bindType(context, syntax);
  const size = sizes[specialOf(withoutEnum(type)) ?? 'object'];
  if (size) return literal(span, context.core.int, size);
  return isErroneous(type) ? errorValue(span) : fail(context, span, unsupported('unsafe code'));
}
