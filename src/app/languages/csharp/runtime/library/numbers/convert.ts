import { box, Box, withoutNullable } from '../../core/boxing.ts';
import { checkNotNull, exception, overflow, unsupported } from '../../core/failures.ts';
import { objectType } from '../../core/objects.ts';
import { definitionOf } from '../../core/registry.ts';
import { defineType, type Instance, type RuntimeType } from '../../core/runtime-type.ts';
import { reflectionName, shortName } from '../../core/type-names.ts';
import type { FormatProvider, Value } from '../../core/type-spec.ts';
import type { Type } from '../reflection/type.ts';
import { byteArray, fromHex, toHex } from './bytes.ts';
import { staticsOfNumber } from './common-members.ts';
import { type AnyNumber, isFloatType, toDecimal, toFloat } from './creation.ts';
import { Decimal } from './decimal.ts';
import { type Integer, integerKindOf, integerKinds } from './integer-kinds.ts';
import { formatInBase, parseInBase } from './other-bases.ts';
import { roundDouble } from './rounding.ts';
import { boolType, charType, decimalType, doubleType, floatType, integerTypes } from './types.ts';

const invalidCast = (message: string): Error => exception('InvalidCastException', message);
const badFormat = (message: string): Error => exception('FormatException', message);

const isDate = (type: RuntimeType): boolean => type.spec.name === 'System.DateTime';

const isConvertible = (type: RuntimeType): boolean =>
  type !== objectType &&
  (type.spec.keyword !== undefined || type.spec.kind === 'enum' || isDate(type));

function fromText(target: RuntimeType, text: string | null, provider: FormatProvider): Value {
  if (target !== charType)
    return text === null ? target.defaultValue() : staticsOfNumber(target).Parse(text, provider);
  if (checkNotNull(text, 'value').length !== 1)
    throw badFormat('String must be exactly one character long.');
  return text?.charCodeAt(0);
}

/** Unlike a cast, it rounds to the nearest, and never wraps around. */
function toInteger(target: RuntimeType, source: RuntimeType, value: AnyNumber): Integer {
  const kind = integerKindOf(target);
  if (value instanceof Decimal) return value.round(0).toInteger(target);
  if (!isFloatType(source)) return kind.narrow(value);
  const whole = roundDouble(value as number);
  if (kind.bits === 64 && !kind.contains(whole)) throw overflow();
  return kind.narrow(kind.bits < 32 ? integerKinds.int.narrow(whole) : whole);
}

/** `char` converts only to and from integers and text, and a date only to and from text. */
function canConvert(first: RuntimeType, second: RuntimeType): boolean {
  if (isDate(first) || isDate(second)) return false;
  const other = first === charType ? second : second === charType ? first : undefined;
  return !other || other.spec.kind === 'enum' || integerTypes.includes(other);
}

function convert(
  target: RuntimeType,
  source: RuntimeType,
  value: Value,
  provider: FormatProvider,
): Value {
  if (source === target) return value;
  if (source.spec.keyword === 'string') return fromText(target, value as string | null, provider);
  if (source === objectType) {
    if (value === null) return target.defaultValue();
    const { runtimeType } = value as Instance;
    if (isConvertible(runtimeType))
      return convert(target, runtimeType, value instanceof Box ? value.value : value, provider);
    throw invalidCast(
      `Unable to cast object of type '${reflectionName(runtimeType)}' to type 'System.IConvertible'.`,
    );
  }
  if (!canConvert(source, target))
    throw invalidCast(`Invalid cast from '${shortName(source)}' to '${shortName(target)}'.`);

  const number = source === boolType ? Number(value) : (value as AnyNumber);
  if (target === boolType) return toFloat(doubleType, number) !== 0;
  if (target === decimalType) return toDecimal(source, number);
  return isFloatType(target) ? toFloat(target, number) : toInteger(target, source, number);
}

function changeType(
  value: Instance | null,
  type: Type | null,
  provider: FormatProvider = null,
): Value {
  const target = checkNotNull(type, 'conversionType').type;
  if (value === null) {
    if (target.isValueType) throw invalidCast('Null object cannot be converted to a value type.');
    return null;
  }
  const source = value.runtimeType;
  if (source === target) return value;
  if (!isConvertible(source)) throw invalidCast('Object must implement IConvertible.');
  if (target === objectType) return value;
  if (target.spec.keyword === 'string') return objectType.format(value, null, provider);
  if (withoutNullable(target) !== target)
    throw unsupported('Convert.ChangeType to a nullable type');
  if (isConvertible(target) && target.spec.kind !== 'enum')
    return box(target, convert(target, objectType, value, provider));
  throw invalidCast(
    `Invalid cast from '${reflectionName(source)}' to '${reflectionName(target)}'.`,
  );
}

function fromBase64(text: string | null): number[] {
  const compact = checkNotNull(text, 's').replace(/[ \t\r\n]/g, '');
  if (compact.length % 4 !== 0 || !/^[A-Za-z\d+/]*={0,2}$/.test(compact)) {
    throw badFormat(
      'The input is not a valid Base-64 string as it contains a non-base 64 character, more than two padding characters, or an illegal character among the padding characters.',
    );
  }
  return byteArray(Array.from(atob(compact), letter => letter.charCodeAt(0)));
}

function fromHexString(text: string | null): number[] {
  const digits = checkNotNull(text, 's');
  const prefix = 'The input is not a valid hex string as';
  if (digits.length % 2 !== 0) throw badFormat(`${prefix} its length is not a multiple of 2.`);
  if (/[^\da-f]/i.test(digits)) throw badFormat(`${prefix} it contains a non-hex character.`);
  return byteArray(fromHex(digits));
}

const converterTo =
  (target: RuntimeType) =>
  (source: RuntimeType, value: Value, option: FormatProvider | number = null): Value =>
    typeof option === 'number'
      ? parseInBase(integerKindOf(target), value as string | null, option)
      : convert(target, source, value, option);

const targets = [...integerTypes, boolType, charType, floatType, doubleType, decimalType];

defineType({
  name: 'System.Convert',
  kind: 'class',
  statics: {
    ...Object.fromEntries(targets.map(target => [`To${shortName(target)}`, converterTo(target)])),
    ToDateTime: (source: RuntimeType, value: Value, provider: FormatProvider = null) =>
      convert(definitionOf('System.DateTime').of(), source, value, provider),
    ToString(source: RuntimeType, value: Value, option: FormatProvider | number = null): Value {
      if (typeof option === 'number')
        return formatInBase(integerKindOf(source), value as Integer, option);
      return source.spec.keyword === 'string' ? value : source.format(value, null, option);
    },
    ChangeType: changeType,
    ToBase64String: (bytes: number[] | null) =>
      btoa(
        checkNotNull(bytes, 'inArray')
          .map(byte => String.fromCharCode(byte))
          .join(''),
      ),
    FromBase64String: fromBase64,
    ToHexString: (bytes: number[] | null) => toHex(checkNotNull(bytes, 'inArray')).toUpperCase(),
    ToHexStringLower: (bytes: number[] | null) => toHex(checkNotNull(bytes, 'inArray')),
    FromHexString: fromHexString,
  },
});
