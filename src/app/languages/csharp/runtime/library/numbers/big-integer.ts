import { badArgument, overflow } from '../../core/failures.ts';
import { ValueType } from '../../core/objects.ts';
import type { FormatProvider, Value } from '../../core/type-spec.ts';
import { formatInteger } from '../formatting/format-number.ts';
import { parseStandardFormat } from '../formatting/standard-formats.ts';
import type { AnyNumber } from './creation.ts';
import { Decimal } from './decimal.ts';
import { rounding } from './rounding.ts';
import { compareIntegers } from './types.ts';

/** Drops the fraction. */
export function wholePartOf(value: AnyNumber): bigint {
  if (value instanceof Decimal) return BigInt(value.round(0, rounding.toZero).mantissa);
  if (typeof value === 'bigint') return value;
  if (Number.isFinite(value)) return BigInt(Math.trunc(value));
  throw overflow(
    Number.isNaN(value) ? 'The value is not a number.' : 'BigInteger cannot represent infinity.',
  );
}

/** In two's complement, without the sign bit. */
export const bitLength = (value: bigint): number =>
  value === 0n || value === -1n ? 0 : (value < 0n ? ~value : value).toString(2).length;

export class BigInteger extends ValueType {
  value: bigint;

  constructor(value = 0n) {
    super();
    this.value = value;
  }

  override init(value: AnyNumber): this {
    this.value = wholePartOf(value);
    return this;
  }

  get IsZero(): boolean {
    return this.value === 0n;
  }

  get IsOne(): boolean {
    return this.value === 1n;
  }

  get IsEven(): boolean {
    return (this.value & 1n) === 0n;
  }

  get IsPowerOfTwo(): boolean {
    return this.value > 0n && (this.value & (this.value - 1n)) === 0n;
  }

  get Sign(): number {
    return compareIntegers(this.value, 0n);
  }

  GetBitLength(): bigint {
    return BigInt(bitLength(this.value));
  }

  EqualsTyped(other: BigInteger): boolean {
    return this.value === other.value;
  }

  override Equals(other: Value): boolean {
    return other instanceof BigInteger && this.EqualsTyped(other);
  }

  /** A value that fits an int is its own hash. .NET's others change with every run. */
  override GetHashCode(): number {
    return Number(BigInt.asIntN(32, this.value % 4294967291n));
  }

  CompareTo(other: BigInteger): number {
    return compareIntegers(this.value, other.value);
  }

  CompareToObject(other: Value): number {
    if (other === null) return 1;
    if (other instanceof BigInteger) return this.CompareTo(other);
    throw badArgument('The parameter must be a BigInteger.', 'obj');
  }

  override ToString(): string {
    return this.ToFormattedString(null);
  }

  ToStringIn(provider: FormatProvider): string {
    return this.ToFormattedString(null, provider);
  }

  ToFormattedString(format: string | null, provider: FormatProvider = null): string {
    const { letter, precision = 0 } = parseStandardFormat(format) ?? {};
    if (letter === 'G' || letter === 'R')
      return formatInteger(this.value, 0, `D${precision}`, provider);
    if (letter !== 'X' && letter !== 'B') return formatInteger(this.value, 0, format, provider);
    // There are always enough digits to show the sign bit.
    const bitsPerDigit = letter === 'X' ? 4 : 1;
    const width = Math.max(precision, Math.ceil((bitLength(this.value) + 1) / bitsPerDigit));
    return formatInteger(this.value, width * bitsPerDigit, `${format?.[0]}${width}`, provider);
  }
}
