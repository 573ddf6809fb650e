import { badArgument, divideByZero } from '../../core/failures.ts';
import { ValueType } from '../../core/objects.ts';
import type { RuntimeType } from '../../core/runtime-type.ts';
import type { FormatProvider, Value } from '../../core/type-spec.ts';
import { hasSign } from '../formatting/digits.ts';
import { formatDecimal } from '../formatting/format-number.ts';
import {
  bigPowerOfTen,
  divideParts,
  fit,
  maxScale,
  type Parts,
  partsOfFloat,
  powersOfTen,
  withoutTrailingZeros,
} from './decimal-parts.ts';
import { type Integer, integerKindOf } from './integer-kinds.ts';
import { rounding, roundQuotient } from './rounding.ts';

const maxSmall = Number.MAX_SAFE_INTEGER;

const abs = (value: bigint): bigint => (value < 0n ? -value : value);

/** `mantissa` divided by ten to the power of `scale`. It never changes. */
export class Decimal extends ValueType {
  /** A number whenever one holds it exactly, so that sums of money need no bigint. It may be -0. */
  readonly mantissa: Integer;
  readonly scale: number;

  constructor(mantissa: Integer = 0, scale = 0) {
    super();
    this.mantissa = mantissa;
    this.scale = scale;
  }

  static of(mantissa: bigint, scale: number): Decimal {
    return Decimal.fromParts([abs(mantissa), scale], mantissa < 0n);
  }

  static fromParts([magnitude, scale]: Parts, isNegative: boolean): Decimal {
    const held = magnitude <= maxSmall ? Number(magnitude) : magnitude;
    return new Decimal(isNegative ? -held : held, scale);
  }

  static fromInteger(value: Integer): Decimal {
    return typeof value === 'number' ? new Decimal(value) : Decimal.of(value, 0);
  }

  static fromDouble(value: number, digits = 15): Decimal {
    const parts = partsOfFloat(Math.abs(value), digits);
    return Decimal.fromParts(parts, value < 0 && parts[0] > 0n);
  }

  static fromSingle(value: number): Decimal {
    return Decimal.fromDouble(value, 7);
  }

  /** `new decimal(value)`. */
  initFrom(type: RuntimeType, value: Integer): Decimal {
    const { keyword } = type.spec;
    if (keyword === 'float') return Decimal.fromSingle(value as number);
    return keyword === 'double' ? Decimal.fromDouble(value as number) : Decimal.fromInteger(value);
  }

  /** True for a negative zero too. */
  get isNegative(): boolean {
    return hasSign(Number(this.mantissa));
  }

  get parts(): Parts {
    return [abs(BigInt(this.mantissa)), this.scale];
  }

  get Scale(): number {
    return this.scale;
  }

  /** The mantissa at a scale that is no smaller than its own. */
  private bigAt(scale: number): bigint {
    return BigInt(this.mantissa) * bigPowerOfTen(scale - this.scale);
  }

  /** The same, or NaN if a number cannot hold it. */
  private smallAt(scale: number): number {
    if (typeof this.mantissa !== 'number') return NaN;
    const scaled = this.mantissa * powersOfTen[scale - this.scale];
    return Math.abs(scaled) <= maxSmall ? scaled : NaN;
  }

  add(other: Decimal): Decimal {
    const scale = Math.max(this.scale, other.scale);
    const small = this.smallAt(scale) + other.smallAt(scale);
    if (small !== 0 && Math.abs(small) <= maxSmall) return new Decimal(small, scale);
    const sum = this.bigAt(scale) + other.bigAt(scale);
    if (sum !== 0n) return Decimal.fromParts(fit(abs(sum), scale), sum < 0n);
    // The sign of zero shows when it becomes a double, so it is the one that .NET leaves.
    const [coarser, finer] = this.scale <= other.scale ? [this, other] : [other, this];
    const signed = coarser.mantissa === 0 && coarser.scale < scale ? finer : coarser;
    return new Decimal(signed.isNegative ? -0 : 0, scale);
  }

  subtract(other: Decimal): Decimal {
    return this.add(other.negate());
  }

  negate(): Decimal {
    return new Decimal(-this.mantissa, this.scale);
  }

  multiply(other: Decimal): Decimal {
    const scale = this.scale + other.scale;
    const small = this.smallAt(this.scale) * other.smallAt(other.scale);
    if (small !== 0 && Math.abs(small) <= maxSmall && scale <= maxScale)
      return new Decimal(small, scale);
    const [[first], [second]] = [this.parts, other.parts];
    // .NET has two shortcuts to a plain zero, which has no places.
    const areBoth32Bit = (first | second) >> 32n === 0n;
    if (areBoth32Bit ? scale > maxScale + 19 : first * second === 0n) return new Decimal();
    return Decimal.fromParts(fit(first * second, scale), this.isNegative !== other.isNegative);
  }

  divide(other: Decimal): Decimal {
    if (other.mantissa === 0) throw divideByZero();
    return Decimal.fromParts(
      divideParts(this.parts, other.parts),
      this.isNegative !== other.isNegative,
    );
  }

  remainder(other: Decimal): Decimal {
    if (other.mantissa === 0) throw divideByZero();
    const scale = Math.max(this.scale, other.scale);
    const [dividend, divisor] = [abs(this.bigAt(scale)), abs(other.bigAt(scale))];
    return dividend < divisor
      ? this
      : Decimal.fromParts([dividend % divisor, scale], this.isNegative);
  }

  compare(other: Decimal): number {
    const scale = Math.max(this.scale, other.scale);
    const small = this.smallAt(scale) - other.smallAt(scale);
    const difference = Number.isNaN(small) ? this.bigAt(scale) - other.bigAt(scale) : small;
    return difference < 0 ? -1 : difference > 0 ? 1 : 0;
  }

  /** `mode` is a `MidpointRounding`. */
  round(places: number, mode: number = rounding.toEven): Decimal {
    if (places >= this.scale) return this;
    const rounded = roundQuotient(BigInt(this.mantissa), bigPowerOfTen(this.scale - places), mode);
    return Decimal.fromParts([abs(rounded), places], this.isNegative);
  }

  toDouble(): number {
    if (typeof this.mantissa === 'number') return this.mantissa / powersOfTen[this.scale];
    const magnitude = abs(this.mantissa);
    const whole = Number(BigInt.asUintN(64, magnitude)) + Number(magnitude >> 64n) * 2 ** 64;
    return (this.isNegative ? -whole : whole) / powersOfTen[this.scale];
  }

  toSingle(): number {
    return Math.fround(this.toDouble());
  }

  toInteger(type: RuntimeType): Integer {
    return integerKindOf(type).narrow(this.round(0, rounding.toZero).mantissa);
  }

  EqualsTyped(other: Decimal): boolean {
    return this.compare(other) === 0;
  }

  override Equals(other: Value): boolean {
    return other instanceof Decimal && this.EqualsTyped(other);
  }

  override GetHashCode(): number {
    if (this.mantissa === 0) return 0;
    const [magnitude, scale] = withoutTrailingZeros(this.parts);
    const folded = Number(BigInt.asIntN(32, magnitude ^ (magnitude >> 32n) ^ (magnitude >> 64n)));
    return folded ^ (scale << 16) ^ (Number(this.isNegative) << 31);
  }

  CompareTo(other: Decimal): number {
    return this.compare(other);
  }

  CompareToObject(other: Value): number {
    if (other === null) return 1;
    if (other instanceof Decimal) return this.compare(other);
    throw badArgument('Object must be of type Decimal.');
  }

  override ToString(): string {
    return this.ToFormattedString(null);
  }

  ToStringIn(provider: FormatProvider): string {
    return this.ToFormattedString(null, provider);
  }

  ToFormattedString(format: string | null, provider: FormatProvider = null): string {
    return formatDecimal(this.mantissa, this.scale, format, provider);
  }
}
