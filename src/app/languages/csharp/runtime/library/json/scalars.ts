// The types that JSON holds as one string, number or boolean.
import { arrayOf, arrayType } from '../../core/arrays.ts';
import { badArgument } from '../../core/failures.ts';
import { Reference } from '../../core/reference.ts';
import type { RuntimeType } from '../../core/runtime-type.ts';
import type { Value } from '../../core/type-spec.ts';
import { dateOnlyType } from '../dates/date-only.ts';
import { dateTimeOffsetType } from '../dates/date-time-offset.ts';
import { dateTimeType } from '../dates/date-time.ts';
import { styles } from '../dates/parsing/reading.ts';
import { TimeOnly, timeOnlyType } from '../dates/time-only.ts';
import { type TimeSpan, timeSpanType } from '../dates/time-span.ts';
import { invariantCulture } from '../globalization/culture.ts';
import { guidType } from '../numbers/guid.ts';
import {
  boolType,
  byteType,
  charType,
  decimalType,
  doubleType,
  floatType,
  integerTypes,
} from '../numbers/types.ts';
import { stringType } from '../text/string.ts';
import { checkAttributes, enumConverterOf } from './contracts.ts';
import type { Settings } from './options.ts';

export interface Scalar {
  /** How it is written: `string` in quotes and escaped, `plain` in quotes alone. */
  form(text: string): 'string' | 'plain' | 'number' | 'boolean';
  write(value: Value): string;
  /** Undefined if the text is no value of the type. */
  read(text: string, token: 'string' | 'number' | 'boolean'): Value;
}

function tryParse(type: RuntimeType, text: string, ...options: Value[]): Value {
  let result: Value;
  const output = new Reference<Value>(
    () => result,
    value => (result = value),
  );
  const { TryParse } = type.spec.statics as { TryParse(...parameters: Value[]): boolean };
  return TryParse(text, ...options, output) ? result : undefined;
}

const textual = (
  form: 'string' | 'plain',
  write: (value: never) => string,
  read: (text: string) => Value,
): Scalar => ({
  form: () => form,
  write: value => write(value as never),
  read: (text, token) => (token === 'string' ? read(text) : undefined),
});

/** `NumberStyles.Float`. */
const floatStyle = 167;

function numberScalar(type: RuntimeType, allowsString: boolean): Scalar {
  const spelling = integerTypes.includes(type) ? /^[+-]?\d+$/ : /^[+-]?\d+(\.\d+)?([eE][+-]?\d+)?$/;
  return {
    form: () => 'number',
    write(value) {
      if (typeof value !== 'number' || Number.isFinite(value))
        return type.format(value, null, invariantCulture);
      throw badArgument(
        ".NET number values such as positive and negative infinity cannot be written as valid JSON. To make it work when using 'JsonSerializer', consider specifying 'JsonNumberHandling.AllowNamedFloatingPointLiterals' (see https://learn.microsoft.com/dotnet/api/system.text.json.serialization.jsonnumberhandling).",
      );
    },
    read: (text, token) =>
      (token === 'number' || allowsString) && spelling.test(text)
        ? tryParse(type, text, floatStyle, invariantCulture)
        : undefined,
  };
}

function enumScalar(type: RuntimeType, settings: Settings, isKey: boolean): Scalar {
  const { underlying, members } = type.spec.enumeration as NonNullable<
    typeof type.spec.enumeration
  >;
  checkAttributes(type.spec.attributes, ['JsonConverter']);
  const converter = settings.enumConverter ?? enumConverterOf(type.spec.attributes);
  const asNumber = numberScalar(underlying, Boolean(converter) || isKey);
  if (!converter && !isKey) return asNumber;
  const convert = (name: string): string => converter?.namingPolicy?.ConvertName(name) ?? name;
  const valueOf = (name: string): Value =>
    members.find(([member]) => member === name)?.[1] ??
    members.find(
      ([member]) => convert(member) === name || member.toLowerCase() === name.toLowerCase(),
    )?.[1];
  return {
    form: text => (/^-?\d/.test(text) ? 'number' : 'string'),
    write: value => type.format(value).split(', ').map(convert).join(', '),
    read(text, token) {
      const values =
        token === 'string' ? text.split(',').map(name => valueOf(name.trim())) : [undefined];
      if (values.includes(undefined)) return asNumber.read(text, token);
      return (values as number[]).reduce((all, flag) => all | flag);
    },
  };
}

const isoDate = /^\d{4}-\d\d-\d\d(T\d\d:\d\d(:\d\d(\.\d{1,16})?)?(Z|[+-]\d\d(:\d\d)?)?)?$/;

const dateScalar = (type: RuntimeType, style: number): Scalar =>
  textual(
    'plain',
    value => type.format(value, "yyyy-MM-dd'T'HH:mm:ss.FFFFFFFK", invariantCulture),
    // Decimals beyond the seventh are dropped, where `Parse` would round.
    text =>
      isoDate.test(text)
        ? tryParse(type, text.replace(/(\.\d{7})\d+/, '$1'), invariantCulture, style)
        : undefined,
  );

const readSpan = (text: string): TimeSpan | undefined =>
  /^-?(\d+\.)?\d+(:\d+(:\d+(\.\d+)?)?)?$/.test(text) && !/^-?(2[4-9]|[3-9]\d|\d{3,}):/.test(text)
    ? (tryParse(timeSpanType, text, invariantCulture) as TimeSpan | undefined)
    : undefined;

function readBase64(text: string): Value {
  if (text.length % 4 !== 0 || !/^[A-Za-z\d+/]*={0,2}$/.test(text)) return undefined;
  return arrayOf(
    byteType,
    Array.from(atob(text), letter => letter.charCodeAt(0)),
  );
}

const fixedScalars = new Map<RuntimeType, Scalar>([
  [stringType, textual('string', String, String)],
  [
    charType,
    textual('string', String.fromCharCode, text =>
      text.length === 1 ? text.charCodeAt(0) : undefined,
    ),
  ],
  [
    boolType,
    {
      form: () => 'boolean',
      write: String,
      read: (text, token) => (token === 'boolean' ? text === 'true' : undefined),
    },
  ],
  [dateTimeType, dateScalar(dateTimeType, styles.roundtripKind)],
  [dateTimeOffsetType, dateScalar(dateTimeOffsetType, 0)],
  [
    dateOnlyType,
    textual(
      'plain',
      value => dateOnlyType.format(value, 'o'),
      text =>
        /^\d{4}-\d\d-\d\d$/.test(text) ? tryParse(dateOnlyType, text, invariantCulture) : undefined,
    ),
  ],
  [timeSpanType, textual('plain', value => timeSpanType.format(value), readSpan)],
  [
    timeOnlyType,
    textual(
      'plain',
      (value: TimeOnly) => value.ToTimeSpan().ToString(),
      text => {
        const span = /^\d+:/.test(text) ? readSpan(text) : undefined;
        return span && TimeOnly.of(Number(span.Ticks));
      },
    ),
  ],
  [
    guidType,
    textual(
      'plain',
      value => guidType.format(value),
      text => (text.length === 36 ? tryParse(guidType, text) : undefined),
    ),
  ],
  [
    arrayType(byteType),
    textual(
      'plain',
      (bytes: number[]) => btoa(bytes.map(byte => String.fromCharCode(byte)).join('')),
      readBase64,
    ),
  ],
]);

const numberTypes = new Set([...integerTypes, floatType, doubleType, decimalType]);

/** A dictionary's key is always a string in JSON, whatever its type. */
export function scalarOf(type: RuntimeType, settings: Settings, isKey = false): Scalar | undefined {
  if (type.spec.kind === 'enum') return enumScalar(type, settings, isKey);
  if (numberTypes.has(type)) return numberScalar(type, isKey || settings.NumberHandling !== 0);
  return fixedScalars.get(type);
}
