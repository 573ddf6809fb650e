import * as js from '../javascript/build.ts';
import type { Expression } from '../javascript/tree.ts';
import { integralRanges, specialOf, withoutEnum } from '../symbols/type-facts.ts';
import type { Type } from '../symbols/types.ts';
import type { TypeKeyword } from '../syntax/tree.ts';
import { callSupport, support } from './module.ts';
import type { Scope } from './scope.ts';
import { lowerType } from './types.ts';

export const keywordOf = (type: Type): TypeKeyword => specialOf(withoutEnum(type)) as TypeKeyword;

const rangeOf = (type: TypeKeyword): readonly [bigint, bigint] =>
  integralRanges[type] as [bigint, bigint];
const isBigint = (type: TypeKeyword): boolean => type === 'long' || type === 'ulong';

export const callGlobal = (name: string, ...args: Expression[]): Expression =>
  js.call(js.fixed(name), ...args);

const limits = (type: TypeKeyword): Expression[] =>
  rangeOf(type).map(limit => js.literal(isBigint(type) ? limit : Number(limit)));

export const checkRange = (value: Expression, type: TypeKeyword): Expression =>
  callSupport('checkRange', value, ...limits(type));

function bitsOf(type: TypeKeyword): { bits: number; isSigned: boolean } {
  const [min, max] = rangeOf(type);
  return { bits: (max - min).toString(2).length, isSigned: min < 0n };
}

export function wrapBigint(value: Expression, type: TypeKeyword): Expression {
  const { bits, isSigned } = bitsOf(type);
  return callGlobal(isSigned ? 'BigInt.asIntN' : 'BigInt.asUintN', js.literal(bits), value);
}

/** Keeps the low bits of a number that fit the type. It also drops a fraction, and the sign of zero. */
export function wrapNumber(value: Expression, type: TypeKeyword): Expression {
  const { bits, isSigned } = bitsOf(type);
  if (bits === 32) return js.binary(value, isSigned ? '|' : '>>>', js.literal(0));
  if (!isSigned) return js.binary(value, '&', js.literal(2 ** bits - 1));
  const spare = js.literal(32 - bits);
  return js.binary(js.binary(value, '<<', spare), '>>', spare);
}

function integerToInteger(
  value: Expression,
  from: TypeKeyword,
  to: TypeKeyword,
  isChecked: boolean,
): Expression {
  const fits = rangeOf(from)[0] >= rangeOf(to)[0] && rangeOf(from)[1] <= rangeOf(to)[1];
  if (!fits && isChecked) value = checkRange(value, to);
  const mustWrap = !fits && !isChecked;
  if (!isBigint(from) && !isBigint(to)) return mustWrap ? wrapNumber(value, to) : value;

  if (!isBigint(from)) value = callGlobal('BigInt', value);
  if (mustWrap) value = wrapBigint(value, to);
  return isBigint(to) ? value : callGlobal('Number', value);
}

function realToInteger(value: Expression, to: TypeKeyword, isChecked: boolean): Expression {
  if (isChecked) {
    const whole = checkRange(callGlobal('Math.trunc', value), to);
    return isBigint(to) ? callGlobal('BigInt', whole) : wrapNumber(whole, to);
  }
  if (isBigint(to)) return callSupport('saturateLong', value, ...limits(to));
  // .NET reaches the small types by way of int.
  return wrapNumber(callSupport('saturate', value, ...limits(to === 'uint' ? to : 'int')), to);
}

export function convertNumber(
  scope: Scope,
  value: Expression,
  source: Type,
  target: Type,
  isChecked: boolean,
): Expression {
  const [from, to] = [keywordOf(source), keywordOf(target)];
  if (from === to) return value;
  if (to === 'decimal') {
    const factory =
      from === 'double' ? 'fromDouble' : from === 'float' ? 'fromSingle' : 'fromInteger';
    return js.callMethod(support('Decimal'), factory, value);
  }
  if (from === 'decimal') {
    if (to === 'double' || to === 'float')
      return js.callMethod(value, to === 'double' ? 'toDouble' : 'toSingle');
    return js.callMethod(value, 'toInteger', lowerType(scope, withoutEnum(target)));
  }
  if (to === 'double') return isBigint(from) ? callGlobal('Number', value) : value;
  if (to === 'float')
    return isBigint(from) ? callSupport('longToFloat', value) : callGlobal('Math.fround', value);
  if (from === 'double' || from === 'float') return realToInteger(value, to, isChecked);
  return integerToInteger(value, from, to, isChecked);
}
