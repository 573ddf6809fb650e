import { arrayOf, checkIndex, type DotNetArray } from '../../core/arrays.ts';
import { argumentOutOfRange, badArgument, checkNotNull } from '../../core/failures.ts';
import { comparableInterfaces, iCloneable, iEnumerable } from '../../core/interfaces.ts';
import { addMembers, addObjectMembers } from '../../core/objects.ts';
import { defineType, type RuntimeType } from '../../core/runtime-type.ts';
import { charsOf, DotNetSequence } from '../../core/sequences.ts';
import type { Value } from '../../core/type-spec.ts';
import { charType, intType } from '../numbers/types.ts';
import { toLower, toUpper } from './casing.ts';
import {
  compareStrings,
  comparisonOf,
  cultureName,
  hashString,
  StringComparison,
  stringsEqual,
} from './comparison.ts';
import { checkAtMost, checkNonNegative, checkSubstring } from './range-checks.ts';
import { replace } from './searching.ts';
import { type Separator, split } from './splitting.ts';
import { StringSearchMembers } from './string-search-members.ts';
import { asString, chosenComparison, stringStatics } from './string-statics.ts';
import { type CharSet, testFor, trim, trimEnd, trimStart } from './trimming.ts';

addObjectMembers(String.prototype);

export const stringType: RuntimeType = defineType<string | null>({
  name: 'System.String',
  kind: 'class',
  keyword: 'string',
  class: String as new () => object,
  statics: stringStatics,
  interfaces: () => [...comparableInterfaces(stringType), iEnumerable.of(charType), iCloneable],
  members: () => [{ name: 'Length', key: 'Length', type: intType }],
  operations: () => ({
    equals: (first, second) => first === second,
    hash: text => (text === null ? 0 : hashString(text)),
    compare: (first, second) => compareStrings(first, second),
    format: text => text ?? '',
  }),
});

export function checkNotEmpty(text: string | null, paramName: string): string {
  if (text === '') throw badArgument('The value cannot be an empty string.', paramName);
  return checkNotNull(text, paramName);
}

/** By the values of `NormalizationForm`. */
const normalizationForms: Record<number, string> = { 1: 'NFC', 2: 'NFD', 5: 'NFKC', 6: 'NFKD' };

class StringMembers {
  get Length(): number {
    return (this as unknown as string).length;
  }

  get_Item(this: string, index: number): number {
    return this.charCodeAt(checkIndex(index, this.length));
  }

  Equals(this: string, other: Value): boolean {
    return this === other;
  }

  EqualsTyped(this: string, value: string | null, comparisonType?: number): boolean {
    if (comparisonType === undefined) return this === value;
    return stringsEqual(this, value, comparisonOf(comparisonType));
  }

  GetHashCode(this: string, comparisonType: number = StringComparison.ordinal): number {
    return comparisonOf(comparisonType).hash(this);
  }

  CompareTo(this: string, other: string | null): number {
    return compareStrings(this, other);
  }

  CompareToObject(this: string, other: Value): number {
    if (other === null || typeof other === 'string') return compareStrings(this, other);
    throw badArgument('Object must be of type String.');
  }

  ToString(this: string): string {
    return this;
  }

  Clone(this: string): string {
    return this;
  }

  Substring(this: string, startIndex: number, length = this.length - startIndex): string {
    checkSubstring(this, startIndex, length);
    return this.slice(startIndex, startIndex + length);
  }

  Insert(this: string, startIndex: number, value: string | null): string {
    const inserted = checkNotNull(value, 'value');
    checkAtMost(startIndex >>> 0, this.length, 'startIndex');
    return this.slice(0, startIndex) + inserted + this.slice(startIndex);
  }

  Remove(this: string, startIndex: number, count?: number): string {
    if (count === undefined) {
      if (startIndex < 0)
        throw argumentOutOfRange('startIndex', 'StartIndex cannot be less than zero.');
      checkSubstring(this, startIndex, 0);
      return this.slice(0, startIndex);
    }
    checkNonNegative(startIndex, 'startIndex');
    checkNonNegative(count, 'count');
    checkAtMost(count, this.length - startIndex, 'count');
    return this.slice(0, startIndex) + this.slice(startIndex + count);
  }

  Replace(
    this: string,
    oldValue: number | string | null,
    newValue: number | string | null,
    how: number | boolean = StringComparison.ordinal,
    culture?: object,
  ): string {
    const sought = checkNotEmpty(asString(oldValue), 'oldValue');
    return replace(this, sought, asString(newValue) ?? '', chosenComparison(how, culture));
  }

  ReplaceLineEndings(this: string, replacementText: string | null = '\n'): string {
    const ending = checkNotNull(replacementText, 'replacementText');
    return this.split(/\r\n|[\n\f\r\u0085\u2028\u2029]/).join(ending);
  }

  PadLeft(this: string, totalWidth: number, paddingChar = 32): string {
    checkNonNegative(totalWidth, 'totalWidth');
    return this.padStart(totalWidth, String.fromCharCode(paddingChar));
  }

  PadRight(this: string, totalWidth: number, paddingChar = 32): string {
    checkNonNegative(totalWidth, 'totalWidth');
    return this.padEnd(totalWidth, String.fromCharCode(paddingChar));
  }

  Trim(this: string, trimChars?: CharSet): string {
    return trim(this, testFor(trimChars));
  }

  TrimStart(this: string, trimChars?: CharSet): string {
    return trimStart(this, testFor(trimChars));
  }

  TrimEnd(this: string, trimChars?: CharSet): string {
    return trimEnd(this, testFor(trimChars));
  }

  ToUpper(this: string, culture?: object | null): string {
    return toUpper(this, cultureName(culture));
  }

  ToLower(this: string, culture?: object | null): string {
    return toLower(this, cultureName(culture));
  }

  ToUpperInvariant(this: string): string {
    return toUpper(this, '');
  }

  ToLowerInvariant(this: string): string {
    return toLower(this, '');
  }

  Normalize(this: string, normalizationForm = 1): string {
    return this.normalize(normalizationForms[normalizationForm]);
  }

  Split(this: string, separator: Separator, options = 0): DotNetArray<string> {
    return arrayOf(stringType, split(this, separator, Infinity, options));
  }

  SplitAtMost(this: string, separator: Separator, count: number, options = 0): DotNetArray<string> {
    return arrayOf(stringType, split(this, separator, count, options));
  }

  /** A null string separates nothing, whereas a null array stands for white space. */
  SplitAtString(this: string, separator: string | null, ...rest: number[]): DotNetArray<string> {
    const options = rest.pop() ?? 0;
    return arrayOf(stringType, split(this, separator ?? '', rest[0] ?? Infinity, options));
  }

  CopyTo(
    this: string,
    sourceIndex: number,
    destination: number[] | null,
    destinationIndex: number,
    count: number,
  ): void {
    const chars = checkNotNull(destination, 'destination');
    checkNonNegative(count, 'count');
    checkNonNegative(sourceIndex, 'sourceIndex');
    checkAtMost(count, this.length - sourceIndex, 'sourceIndex');
    checkAtMost(destinationIndex, chars.length - count, 'destinationIndex');
    checkNonNegative(destinationIndex, 'destinationIndex');
    for (let offset = 0; offset < count; offset++)
      chars[destinationIndex + offset] = this.charCodeAt(sourceIndex + offset);
  }

  ToCharArray(this: string, startIndex = 0, length = this.length): DotNetArray<number> {
    checkAtMost(startIndex >>> 0, this.length, 'startIndex');
    checkAtMost(startIndex, this.length - length, 'startIndex');
    checkNonNegative(length, 'length');
    return arrayOf(charType, charsOf(this.slice(startIndex, startIndex + length)));
  }
}

Object.defineProperty(String.prototype, 'runtimeType', { value: stringType });
addMembers(String.prototype, DotNetSequence);
addMembers(String.prototype, StringSearchMembers);
addMembers(String.prototype, StringMembers);
