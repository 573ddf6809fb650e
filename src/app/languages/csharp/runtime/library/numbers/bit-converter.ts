import { argumentOutOfRange, badArgument, checkNotNull } from '../../core/failures.ts';
import { defineType, type RuntimeType } from '../../core/runtime-type.ts';
import { byteArray, toHex } from './bytes.ts';
import { type Integer, integerKindOf } from './integer-kinds.ts';
import {
  boolType,
  charType,
  doubleType,
  floatType,
  intType,
  longType,
  shortType,
  uintType,
  ulongType,
  ushortType,
} from './types.ts';

const view = new DataView(new ArrayBuffer(8));

/** .NET's own NaN has its sign bit set. */
function doubleToBits(value: number): bigint {
  view.setFloat64(0, value);
  return Number.isNaN(value) ? -1n << 51n : view.getBigInt64(0);
}

function singleToBits(value: number): number {
  view.setFloat32(0, value);
  return Number.isNaN(value) ? -1 << 22 : view.getInt32(0);
}

function bitsToDouble(bits: Integer): number {
  view.setBigInt64(0, BigInt(bits));
  return view.getFloat64(0);
}

function bitsToSingle(bits: Integer): number {
  view.setInt32(0, Number(bits));
  return view.getFloat32(0);
}

function getBytes(type: RuntimeType, value: Integer): number[] {
  if (type === doubleType) return getBytes(longType, doubleToBits(value as number));
  if (type === floatType) return getBytes(intType, singleToBits(value as number));
  const length = type === boolType ? 1 : integerKindOf(type).bits / 8;
  return byteArray(
    Array.from({ length }, (_, index) => Number((BigInt(value) >> BigInt(8 * index)) & 255n)),
  );
}

function readInteger(type: RuntimeType, value: number[] | null, start: number): Integer {
  const [kind, bytes] = [integerKindOf(type), checkNotNull(value, 'value')];
  if (start < 0 || start >= bytes.length) {
    throw argumentOutOfRange(
      'startIndex',
      'Index was out of range. Must be non-negative and less than the size of the collection.',
    );
  }
  const end = start + kind.bits / 8;
  if (end > bytes.length) {
    throw badArgument(
      'The array starting from the specified index is not long enough to read a value of the specified type.',
      'value',
    );
  }
  return kind.wrap(BigInt(`0x${toHex(bytes.slice(start, end).reverse())}`));
}

const readerOf = (type: RuntimeType) => (bytes: number[] | null, start: number) =>
  readInteger(type, bytes, start);

defineType({
  name: 'System.BitConverter',
  kind: 'class',
  statics: {
    IsLittleEndian: () => true,
    GetBytes: getBytes,
    ToChar: readerOf(charType),
    ToInt16: readerOf(shortType),
    ToUInt16: readerOf(ushortType),
    ToInt32: readerOf(intType),
    ToUInt32: readerOf(uintType),
    ToInt64: readerOf(longType),
    ToUInt64: readerOf(ulongType),
    ToSingle: (bytes: number[] | null, start: number) =>
      bitsToSingle(readInteger(intType, bytes, start)),
    ToDouble: (bytes: number[] | null, start: number) =>
      bitsToDouble(readInteger(longType, bytes, start)),
    ToString: (bytes: number[] | null) => toHex(checkNotNull(bytes, 'value'), '-').toUpperCase(),
    DoubleToInt64Bits: doubleToBits,
    Int64BitsToDouble: bitsToDouble,
    SingleToInt32Bits: singleToBits,
    Int32BitsToSingle: bitsToSingle,
  },
});
