import { checkNotNull } from '../../core/failures.ts';
import { objectType } from '../../core/objects.ts';
import type { Instance, RuntimeType } from '../../core/runtime-type.ts';
import { iterate, type Sequence } from '../../core/sequences.ts';
import type { FormatProvider, Value } from '../../core/type-spec.ts';
import {
  compareStrings,
  type Comparison,
  comparisonOf,
  cultureName,
  linguistic,
  ordinal,
  StringComparison,
  stringsEqual,
} from './comparison.ts';
import { formatComposite } from './composite.ts';
import { checkAtMost, checkNonNegative, checkPosition } from './range-checks.ts';
import { isBlank } from './trimming.ts';

type Text = string | null;

export function fromChars(chars: readonly number[]): string {
  let text = '';
  for (const char of chars) text += String.fromCharCode(char);
  return text;
}

/** Overloads for a `char` and for a `string` share their code. */
export const asString = <T extends Text>(value: number | T): string | T =>
  typeof value === 'number' ? String.fromCharCode(value) : value;

export const objectText = (value: Value): string => (value as Instance | null)?.ToString() ?? '';

export function join(type: RuntimeType, separator: number | Text, values: Sequence | null): string {
  const texts: string[] = [];
  for (const value of iterate(checkNotNull(values, 'values'))) {
    texts.push(type.isValueType ? type.format(value) : objectText(value));
  }
  return texts.join(asString(separator) ?? '');
}

function sliceOf<T>(items: T[] | null, startIndex: number, count: number, countName: string): T[] {
  const all = checkNotNull(items, 'value');
  checkNonNegative(startIndex, 'startIndex');
  checkNonNegative(count, countName);
  checkAtMost(startIndex, all.length - count, 'startIndex');
  return all.slice(startIndex, startIndex + count);
}

/** The last arguments of `Compare`: a `StringComparison`, or `ignoreCase` and perhaps a culture. */
export const chosenComparison = (how: number | boolean = false, culture?: object): Comparison =>
  typeof how === 'number' ? comparisonOf(how) : linguistic(cultureName(culture), how);

function compareParts(
  strA: Text,
  indexA: number,
  strB: Text,
  indexB: number,
  length: number,
  how?: number | boolean,
): number {
  if (strA === null || strB === null) return compareStrings(strA, strB);
  checkNonNegative(length, 'length');
  checkPosition(indexA, strA.length, 'indexA');
  checkPosition(indexB, strB.length, 'indexB');
  const [first, second] = [
    strA.slice(indexA, indexA + length),
    strB.slice(indexB, indexB + length),
  ];
  const isPrefix = first.startsWith(second) || second.startsWith(first);
  if (how === StringComparison.ordinal && isPrefix) return first.length - second.length;
  return chosenComparison(how).compare(first, second);
}

export const stringStatics = {
  init: (value: number[] | null) => fromChars(value ?? []),
  initFromPart: (value: number[] | null, startIndex: number, length: number) =>
    fromChars(sliceOf(value, startIndex, length, 'length')),
  initRepeated(char: number, count: number): string {
    checkNonNegative(count, 'count');
    return String.fromCharCode(char).repeat(count);
  },

  Empty: () => '',
  IsNullOrEmpty: (value: Text) => value === null || value === '',
  IsNullOrWhiteSpace: (value: Text) => value === null || isBlank(value),

  Equals: (a: Text, b: Text, comparisonType: number = StringComparison.ordinal) =>
    stringsEqual(a, b, comparisonOf(comparisonType)),
  Compare: (strA: Text, strB: Text, how?: number | boolean, culture?: object) =>
    compareStrings(strA, strB, chosenComparison(how, culture)),
  CompareParts: compareParts,
  CompareOrdinal: (strA: Text, strB: Text) => compareStrings(strA, strB, ordinal),

  Concat: (...values: Value[]) => values.map(objectText).join(''),
  ConcatAll: (values: Sequence | null) => join(objectType, '', values),
  ConcatTyped: (type: RuntimeType, values: Sequence | null) => join(type, '', values),
  Join: (separator: number | Text, values: Sequence | null) => join(objectType, separator, values),
  JoinTyped: join,
  JoinPart: (separator: number | Text, value: Text[] | null, startIndex: number, count: number) =>
    join(objectType, separator, sliceOf(value, startIndex, count, 'count')),

  Format: (format: Text, ...values: Value[]) => formatComposite(null, format, values),
  FormatAll: (format: Text, values: Value[] | null) => formatComposite(null, format, values),
  FormatIn: (provider: FormatProvider, format: Text, ...values: Value[]) =>
    formatComposite(provider, format, values),
  FormatAllIn: formatComposite,
};
