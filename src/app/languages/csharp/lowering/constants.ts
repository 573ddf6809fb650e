import * as js from '../javascript/build.ts';
import type { Expression } from '../javascript/tree.ts';
import { canBeNull, specialOf, withoutEnum } from '../symbols/type-facts.ts';
import type { Type } from '../symbols/types.ts';
import type { ConstantValue } from '../syntax/tree.ts';
import { support } from './module.ts';
import type { Scope } from './scope.ts';
import { isPrimitive, lowerType } from './types.ts';

export function lowerConstant({ module }: Scope, value: ConstantValue): Expression {
  if (typeof value !== 'object' || value === null) return js.literal(value);
  const { mantissa, scale, isNegativeZero } = value;
  const decimal = module.hoist('constants', 'decimal', `${mantissa}/${scale}`, '', () =>
    js.callMethod(support('Decimal'), 'of', js.literal(mantissa), js.literal(scale)),
  );
  // Roslyn builds a whole decimal from an integer, whose zero has no sign.
  return isNegativeZero && scale > 0 ? js.callMethod(decimal, 'negate') : decimal;
}

export const isLong = (type: Type): boolean =>
  ['long', 'ulong'].includes(specialOf(withoutEnum(type)) ?? '');

export function lowerDefault(scope: Scope, type: Type): Expression {
  if (type.kind === 'null' || canBeNull(type)) return js.nullLiteral;
  if (!isPrimitive(type)) return js.callMethod(lowerType(scope, type), 'defaultValue');
  return js.literal(specialOf(type) === 'bool' ? false : isLong(type) ? 0n : 0);
}
