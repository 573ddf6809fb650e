// The numeric types, `bool` and `char`. The files that implement their members call `addStatics`.
import { comparableInterfaces } from '../../core/interfaces.ts';
import { defineType, type RuntimeType } from '../../core/runtime-type.ts';
import type { ValueOperations } from '../../core/type-spec.ts';
import { formatFloat, formatInteger } from '../formatting/format-number.ts';
import { Decimal } from './decimal.ts';
import { type Integer, type IntegerKeyword, integerKinds } from './integer-kinds.ts';
import { iMinMaxValue, iNumber } from './interfaces.ts';

export function addStatics(type: RuntimeType, statics: object): void {
  Object.assign(type.spec.statics as object, statics);
}

const numberInterfaces = (type: RuntimeType): RuntimeType[] => [
  iNumber.of(type),
  iMinMaxValue.of(type),
];

function definePrimitive<V>(
  name: string,
  keyword: string,
  operations: ValueOperations<V>,
): RuntimeType {
  const type: RuntimeType = defineType<V>({
    name: `System.${name}`,
    kind: 'struct',
    keyword,
    isPrimitive: true,
    interfaces: () => (keyword === 'bool' ? comparableInterfaces(type) : numberInterfaces(type)),
    operations: () => operations,
    statics: {},
  });
  return type;
}

const isSame = <V>(first: V, second: V): boolean => first === second;

export const compareIntegers = (first: Integer, second: Integer): number =>
  first < second ? -1 : first > second ? 1 : 0;

/** The `CompareTo` of the types that are smaller than `int`. */
const difference = (first: Integer, second: Integer): number => Number(first) - Number(second);

const hashOfLong = (value: Integer): number =>
  Number(BigInt.asIntN(32, BigInt(value) ^ (BigInt(value) >> 32n)));

function defineInteger(name: string, keyword: IntegerKeyword): RuntimeType {
  const { bits } = integerKinds[keyword];
  return definePrimitive<Integer>(name, keyword, {
    defaultValue: () => (bits === 64 ? 0n : 0),
    equals: isSame,
    hash: bits === 64 ? hashOfLong : value => Number(value) | 0,
    compare: bits < 32 ? difference : compareIntegers,
    format: (value, format, provider) => formatInteger(value, bits, format, provider),
  });
}

const bits = new DataView(new ArrayBuffer(8));

/** Both zeros hash alike, and so does every NaN. */
function hashOfFloat(value: number, keyword: 'double' | 'float'): number {
  const normal = Number.isNaN(value) ? Infinity : value || 0;
  if (keyword === 'float') {
    bits.setFloat32(0, normal);
    return bits.getInt32(0);
  }
  bits.setFloat64(0, normal);
  return bits.getInt32(0) ^ bits.getInt32(4);
}

/** NaN equals itself, and comes before every number. */
function compareFloats(first: number, second: number): number {
  if (first < second) return -1;
  if (first > second) return 1;
  return Number(Number.isNaN(second)) - Number(Number.isNaN(first));
}

const defineFloat = (name: string, keyword: 'double' | 'float'): RuntimeType =>
  definePrimitive<number>(name, keyword, {
    defaultValue: () => 0,
    equals: (first, second) => compareFloats(first, second) === 0,
    hash: value => hashOfFloat(value, keyword),
    compare: compareFloats,
    format: (value, format, provider) => formatFloat(value, keyword, format, provider),
  });

export const boolType = definePrimitive<boolean>('Boolean', 'bool', {
  defaultValue: () => false,
  equals: isSame,
  hash: Number,
  compare: (first, second) => Number(first) - Number(second),
  format: value => (value ? 'True' : 'False'),
});

export const charType = definePrimitive<number>('Char', 'char', {
  defaultValue: () => 0,
  equals: isSame,
  hash: value => value | (value << 16),
  compare: difference,
  format: value => String.fromCharCode(value),
});

export const sbyteType = defineInteger('SByte', 'sbyte');
export const byteType = defineInteger('Byte', 'byte');
export const shortType = defineInteger('Int16', 'short');
export const ushortType = defineInteger('UInt16', 'ushort');
export const intType = defineInteger('Int32', 'int');
export const uintType = defineInteger('UInt32', 'uint');
export const longType = defineInteger('Int64', 'long');
export const ulongType = defineInteger('UInt64', 'ulong');
export const floatType = defineFloat('Single', 'float');
export const doubleType = defineFloat('Double', 'double');

export const integerTypes = [
  sbyteType,
  byteType,
  shortType,
  ushortType,
  intType,
  uintType,
  longType,
  ulongType,
];

const zero = new Decimal();

export const decimalType: RuntimeType = defineType<Decimal>({
  name: 'System.Decimal',
  kind: 'struct',
  keyword: 'decimal',
  class: Decimal,
  interfaces: () => numberInterfaces(decimalType),
  operations: () => ({
    defaultValue: () => zero,
    equals: (first, second) => first.compare(second) === 0,
    compare: (first, second) => first.compare(second),
  }),
  statics: {},
});
