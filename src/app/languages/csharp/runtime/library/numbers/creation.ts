// `CreateChecked`, `CreateSaturating` and `CreateTruncating`: a number of any type as another.
import { longToFloat } from '../../core/arithmetic.ts';
import { overflow, unsupported } from '../../core/failures.ts';
import type { RuntimeType } from '../../core/runtime-type.ts';
import { displayName } from '../../core/type-names.ts';
import type { Value } from '../../core/type-spec.ts';
import { maxMagnitude } from './decimal-parts.ts';
import { Decimal } from './decimal.ts';
import { type Integer, integerKindOf } from './integer-kinds.ts';
import { rounding } from './rounding.ts';
import { decimalType, doubleType, floatType } from './types.ts';

export type AnyNumber = Integer | Decimal;

type Mode = 'checked' | 'saturating' | 'truncating';

export const isFloatType = (type: RuntimeType): boolean =>
  type === doubleType || type === floatType;

export function toFloat(target: RuntimeType, value: AnyNumber): number {
  if (typeof value === 'bigint' && target === floatType) return longToFloat(value);
  const double = value instanceof Decimal ? value.toDouble() : Number(value);
  return target === floatType ? Math.fround(double) : double;
}

export const toDecimal = (source: RuntimeType, value: AnyNumber): Decimal =>
  value instanceof Decimal ? value : new Decimal().initFrom(source, value);

function toInteger(
  target: RuntimeType,
  source: RuntimeType,
  value: AnyNumber,
  mode: Mode,
): Integer {
  const kind = integerKindOf(target);
  if (value instanceof Decimal && mode === 'checked') return value.toInteger(target);
  let whole = value instanceof Decimal ? value.round(0, rounding.toZero).mantissa : value;
  if (typeof whole === 'number') whole = Math.trunc(whole);
  if (kind.contains(whole)) return kind.narrow(whole);
  if (mode === 'checked') throw overflow();
  if (mode === 'truncating' && !isFloatType(source) && source !== decimalType)
    return kind.wrap(whole);
  return whole < 0 ? kind.min : whole > 0 ? kind.max : kind.wrap(0);
}

function create(target: RuntimeType, source: RuntimeType, value: AnyNumber, mode: Mode): Value {
  if (!source.spec.keyword) throw unsupported(`creating a number from a ${displayName(source)}`);
  if (isFloatType(target)) return toFloat(target, value);
  if (target !== decimalType) return toInteger(target, source, value, mode);
  if (mode !== 'checked' && typeof value === 'number') {
    if (Number.isNaN(value)) return new Decimal();
    if (Math.abs(value) > maxMagnitude) return Decimal.fromParts([maxMagnitude, 0], value < 0);
  }
  return toDecimal(source, value);
}

export const creationStatics = (target: RuntimeType): object => ({
  CreateChecked: (source: RuntimeType, value: AnyNumber) =>
    create(target, source, value, 'checked'),
  CreateSaturating: (source: RuntimeType, value: AnyNumber) =>
    create(target, source, value, 'saturating'),
  CreateTruncating: (source: RuntimeType, value: AnyNumber) =>
    create(target, source, value, 'truncating'),
});
