// The explicit conversions of elements and attributes.
import { checkNotNull, exception } from '../../core/failures.ts';
import { definitionOf } from '../../core/registry.ts';
import type { Value } from '../../core/type-spec.ts';
import { invariantCulture } from '../../library/globalization/culture.ts';
import { readDuration } from './durations.ts';

type Read = (text: string) => Value;

/** The values of `NumberStyles` and `DateTimeStyles`. */
const styles = { unsigned: 3, integer: 7, decimal: 39, float: 164, roundtripKind: 128 };

function parse(typeName: string, ...parameters: Value[]): Value {
  const { statics } = definitionOf(`System.${typeName}`).spec;
  return (statics as { Parse(...parameters: Value[]): Value }).Parse(...parameters);
}

const trim = (text: string): string => text.replace(/^[ \t\r\n]+|(?<![ \t\r\n])[ \t\r\n]+$/g, '');

function refuse(text: string, kind: string): never {
  throw exception('FormatException', `The string '${text}' is not a valid ${kind} value.`);
}

const readNumber =
  (typeName: string, style = styles.integer): Read =>
  text =>
    parse(typeName, text, style, invariantCulture);

const readFloat =
  (typeName: string): Read =>
  text =>
    readNumber(typeName, styles.float)(trim(text).replace(/^(-?)INF$/, '$1Infinity'));

function readBoolean(text: string): boolean {
  const word = trim(text).toLowerCase();
  if (word === 'true' || word === '1') return true;
  return word === 'false' || word === '0' ? false : refuse(text.toLowerCase(), 'Boolean');
}

const isoDate = /^\d{4}-\d\d(?:-\d\d(?:T\d\d:\d\d:\d\d(?:\.\d+)?)?)?(?:Z|[-+]\d\d:\d\d)?$/;

const readers: Record<string, Read> = {
  Boolean: readBoolean,
  Int32: readNumber('Int32'),
  UInt32: readNumber('UInt32', styles.unsigned),
  Int64: readNumber('Int64'),
  UInt64: readNumber('UInt64', styles.unsigned),
  Single: readFloat('Single'),
  Double: readFloat('Double'),
  Decimal: readNumber('Decimal', styles.decimal),
  DateTime: text => parse('DateTime', text, invariantCulture, styles.roundtripKind),
  DateTimeOffset: text =>
    isoDate.test(trim(text))
      ? parse('DateTimeOffset', text, invariantCulture)
      : refuse(text, 'AllXsd'),
  TimeSpan: text => readDuration(text) ?? refuse(text, 'TimeSpan'),
  Guid: text => parse('Guid', text),
};

type Holder = { value: string } | null;

function checkFound(holder: Holder, parameter: string): string {
  try {
    return checkNotNull(holder, parameter).value;
  } catch (error) {
    throw Object.assign(error as Error, {
      hint: `There is no such ${parameter}. Check its name, with its case and namespace. If it may be missing, cast to a nullable type, such as (int?).`,
    });
  }
}

export const castsOf = (parameter: 'element' | 'attribute'): object =>
  Object.fromEntries([
    ['ToText', (holder: Holder) => holder?.value ?? null],
    ...Object.entries(readers).flatMap(([name, read]) => [
      [`To${name}`, (holder: Holder) => read(checkFound(holder, parameter))],
      [`To${name}OrNull`, (holder: Holder) => holder && read(holder.value)],
    ]),
  ]);
