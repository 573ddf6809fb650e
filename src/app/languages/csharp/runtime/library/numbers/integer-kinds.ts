import { overflow } from '../../core/failures.ts';
import type { RuntimeType } from '../../core/runtime-type.ts';

/** A bigint for the 64-bit types, and a number for the others. */
export type Integer = number | bigint;

/** The size and the range of an integer type. */
export class IntegerKind {
  readonly bits: number;
  readonly isSigned: boolean;
  readonly min: Integer;
  readonly max: Integer;
  readonly #description: string;

  constructor(bits: number, isSigned: boolean, description: string) {
    this.bits = bits;
    this.isSigned = isSigned;
    this.min = this.wrap(isSigned ? 1n << BigInt(bits - 1) : 0n);
    this.max = this.wrap(BigInt(this.min) - 1n);
    this.#description = description;
  }

  /** Keeps the low bits, as an unchecked cast does. */
  wrap(value: Integer): Integer {
    const wrapped = (this.isSigned ? BigInt.asIntN : BigInt.asUintN)(this.bits, BigInt(value));
    return this.bits === 64 ? wrapped : Number(wrapped);
  }

  unsigned(value: Integer): bigint {
    return BigInt.asUintN(this.bits, BigInt(value));
  }

  contains(value: Integer): boolean {
    return value >= this.min && value <= this.max;
  }

  /** A whole number as the type holds it. Throws if it does not fit. */
  narrow(value: Integer): Integer {
    if (!this.contains(value)) throw this.overflow();
    return this.bits === 64 ? BigInt(value) : Number(value) || 0;
  }

  overflow(): Error {
    return overflow(`Value was either too large or too small for ${this.#description}.`);
  }
}

export const integerKinds = {
  sbyte: new IntegerKind(8, true, 'a signed byte'),
  byte: new IntegerKind(8, false, 'an unsigned byte'),
  short: new IntegerKind(16, true, 'an Int16'),
  ushort: new IntegerKind(16, false, 'a UInt16'),
  char: new IntegerKind(16, false, 'a character'),
  int: new IntegerKind(32, true, 'an Int32'),
  uint: new IntegerKind(32, false, 'a UInt32'),
  long: new IntegerKind(64, true, 'an Int64'),
  ulong: new IntegerKind(64, false, 'a UInt64'),
};

export type IntegerKeyword = keyof typeof integerKinds;

/** Of an integer type, `char` or an enum. */
export const integerKindOf = ({ spec }: RuntimeType): IntegerKind =>
  integerKinds[(spec.enumeration?.underlying.spec ?? spec).keyword as IntegerKeyword];
