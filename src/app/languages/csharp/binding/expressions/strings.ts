import { errors } from '../../diagnostics/errors.ts';
import { isVoid } from '../../symbols/type-facts.ts';
import type { InterpolatedStringExpression, Interpolation } from '../../syntax/tree.ts';
import { type Context, fail } from '../context.ts';
import { convert } from '../conversions/convert.ts';
import { abandon, bindConstant, bindValue } from '../operands.ts';
import type { BoundExpression, BoundInterpolation } from '../tree.ts';

function bindInterpolation(
  context: Context,
  { expression, alignment, format }: Interpolation,
): BoundInterpolation {
  const { core } = context;
  const value = bindValue(context, expression);
  if (value.kind === 'pending' && value.form === 'methodGroup' && !value.functionType()) {
    const { name } = value.group;
    return {
      value: fail(context, name, errors.methodInString(name.text), [abandon(value)]),
      alignment: undefined,
      format,
    };
  }
  const type =
    value.type && value.type.kind !== 'null' && !isVoid(value.type) ? value.type : core.object;
  return {
    value: convert(context, value, type),
    alignment: alignment && Number(bindConstant(context, alignment, core.int) ?? 0),
    format,
  };
}

export function bindInterpolatedString(
  context: Context,
  syntax: InterpolatedStringExpression,
): BoundExpression {
  const parts = syntax.parts.map(part =>
    typeof part === 'string' ? part : bindInterpolation(context, part),
  );
  const texts = parts.map(part =>
    typeof part === 'string'
      ? part
      : part.alignment === undefined && part.format === undefined && part.value.constant,
  );
  const constant = texts.every(text => typeof text === 'string') ? texts.join('') : undefined;
  return {
    kind: 'interpolatedString',
    start: syntax.start,
    end: syntax.end,
    type: context.core.string,
    constant,
    parts,
  };
}
