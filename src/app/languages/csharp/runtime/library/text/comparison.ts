import { badArgument } from '../../core/failures.ts';
import { cultureOf } from '../globalization/culture.ts';
import { foldCase } from './casing.ts';

export const StringComparison = {
  currentCulture: 0,
  currentCultureIgnoreCase: 1,
  invariantCulture: 2,
  invariantCultureIgnoreCase: 3,
  ordinal: 4,
  ordinalIgnoreCase: 5,
} as const;

/** A way to compare strings. */
export interface Comparison {
  readonly ignoresCase: boolean;
  /** The culture's name, or undefined for an ordinal comparison. */
  readonly culture?: string;
  compare(first: string, second: string): number;
  equals(first: string, second: string): boolean;
  hash(text: string): number;
}

export function hashString(text: string): number {
  let hash = 0;
  for (let index = 0; index < text.length; index++) {
    hash = (Math.imul(hash, 31) + text.charCodeAt(index)) | 0;
  }
  return hash;
}

function firstDifference(first: string, second: string): number {
  const length = Math.min(first.length, second.length);
  for (let index = 0; index < length; index++) {
    const difference = first.charCodeAt(index) - second.charCodeAt(index);
    if (difference !== 0) return difference;
  }
  return first.length - second.length;
}

export const ordinal: Comparison = {
  ignoresCase: false,
  compare(first, second) {
    // .NET reads the first two characters without looking at the lengths, so it may read the zero
    // that ends a string. That shows in the result.
    for (let index = 0; index < 2; index++) {
      const difference = (first.charCodeAt(index) || 0) - (second.charCodeAt(index) || 0);
      if (difference !== 0) return difference;
    }
    return firstDifference(first, second);
  },
  equals: (first, second) => first === second,
  hash: hashString,
};

/** Unlike the plain ordinal order, it reads a surrogate pair as one character, above all others. */
function compareCodePoints(first: string, second: string): number {
  const length = Math.min(first.length, second.length);
  for (let index = 0; index < length; index++) {
    const [a = 0, b = 0] = [first.codePointAt(index), second.codePointAt(index)];
    if (a !== b) return a > 0xffff === b > 0xffff ? a - b : Math.sign(a - b);
  }
  return first.length - second.length;
}

export const ordinalIgnoreCase: Comparison = {
  ignoresCase: true,
  compare: (first, second) => compareCodePoints(foldCase(first), foldCase(second)),
  equals: (first, second) => first.length === second.length && foldCase(first) === foldCase(second),
  hash: text => hashString(foldCase(text)),
};

function createLinguistic(culture: string, ignoresCase: boolean): Comparison {
  const { compare } = new Intl.Collator(culture || 'en', {
    sensitivity: ignoresCase ? 'accent' : 'variant',
  });
  return {
    ignoresCase,
    culture,
    compare,
    equals: (first, second) => first === second || compare(first, second) === 0,
    // Equal strings may differ in accents' spelling, case and characters that are ignored.
    hash: text =>
      hashString(
        text
          .normalize('NFKD')
          .toUpperCase()
          .replace(/[^A-HJ-Z\d]/g, ''),
      ),
  };
}

const linguisticComparisons = [new Map<string, Comparison>(), new Map<string, Comparison>()];

export function linguistic(culture: string, ignoresCase: boolean): Comparison {
  const known = linguisticComparisons[Number(ignoresCase)];
  let comparison = known.get(culture);
  if (!comparison) known.set(culture, (comparison = createLinguistic(culture, ignoresCase)));
  return comparison;
}

export const cultureName = (culture: object | null = null): string => cultureOf(culture).Name;

export function comparisonOf(comparisonType: number): Comparison {
  switch (comparisonType) {
    case StringComparison.currentCulture:
    case StringComparison.currentCultureIgnoreCase:
      return linguistic(cultureName(), comparisonType % 2 === 1);
    case StringComparison.invariantCulture:
    case StringComparison.invariantCultureIgnoreCase:
      return linguistic('', comparisonType % 2 === 1);
    case StringComparison.ordinal:
      return ordinal;
    case StringComparison.ordinalIgnoreCase:
      return ordinalIgnoreCase;
    default:
      throw badArgument(
        'The string comparison type passed in is currently not supported.',
        'comparisonType',
      );
  }
}

/** Null comes before every string. */
export function compareStrings(
  first: string | null,
  second: string | null,
  comparison: Comparison = linguistic(cultureName(), false),
): number {
  if (first === null || second === null) return Number(second === null) - Number(first === null);
  return comparison.compare(first, second);
}

export const stringsEqual = (
  first: string | null,
  second: string | null,
  comparison: Comparison,
): boolean =>
  first === null || second === null ? first === second : comparison.equals(first, second);
