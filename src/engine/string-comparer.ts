import { compareText, compareValues } from './collections/comparison.ts';
import { badArgument } from './core/failures.ts';
import type { ComparerObject, Comparison, EqualityComparer } from './types.ts';

type Text = string | null | undefined;

/** Compares strings both for equality and for order. Null comes before every string. */
export interface StringComparer
  extends EqualityComparer<string | null | undefined>, ComparerObject<string | null | undefined> {}

function checkText(value: unknown, name = 'value'): string {
  if (typeof value !== 'string') throw badArgument(value, name, 'a string');
  return value;
}

function comparerOf(order: Comparison<string>, hash: (text: string) => string): StringComparer {
  const compare = (a: Text, b: Text): number =>
    a == null || b == null ? compareValues(a, b) : order(checkText(a), checkText(b));
  return {
    compare,
    equals: (a, b) => compare(a, b) === 0,
    hashCode: text => (text == null ? 0 : hash(checkText(text))),
  };
}

function ordinal(normalize: (text: string) => string): StringComparer {
  return comparerOf((first, second) => {
    const a = normalize(first);
    const b = normalize(second);
    if (a === b) return 0;
    return a < b ? -1 : 1;
  }, normalize);
}

/** Upper case as .NET compares it: ß does not become SS, and ı and ſ do not become I and S. */
function upperCase(text: string): string {
  return text.replace(/[a-z]+|[^\0-\x7fıſ]/gu, part => {
    const upper = part.toUpperCase();
    return upper.length === part.length ? upper : part;
  });
}

let baseLetterCollator: Intl.Collator | undefined;
const representatives = new Map<string, string>();

/**
 * One character that stands for all with the same base letter, whatever their case or width: the
 * first of them that was seen. For a character that collation ignores, it is the empty string.
 */
function representativeOf(character: string): string {
  const known = representatives.get(character);
  if (known !== undefined) return known;
  baseLetterCollator ??= new Intl.Collator('en', { sensitivity: 'base' });
  const { compare } = baseLetterCollator;
  const candidates = ['', ...representatives.values()];
  const representative = candidates.find(other => compare(other, character) === 0) ?? character;
  representatives.set(character, representative);
  return representative;
}

/**
 * A hash that is the same for strings that a collator finds equal. JavaScript offers no collation
 * keys, so this reduces a string to its base letters. Repeated As count as one, because Danish and
 * Norwegian take aa for å.
 */
function collationHash(text: string): string {
  return [...text.normalize('NFKD').toLowerCase().toUpperCase()]
    .map(representativeOf)
    .join('')
    .replace(/A+/g, 'A');
}

function cultural(locale: string | Intl.Locale, ignoreCase: boolean): StringComparer {
  let collator: Intl.Collator | undefined;
  const options = { sensitivity: ignoreCase ? 'accent' : 'variant' } as const;
  return comparerOf((a, b) => {
    // Created on first use, because a collator is slow to create and most programs need none.
    collator ??= new Intl.Collator(locale, options);
    return collator.compare(a, b);
  }, collationHash);
}

/**
 * Ready-made comparers for strings. Each serves wherever an operator takes a comparer, whether for
 * equality or for order.
 * @example
 * ```ts
 * from(['fig', 'FIG', 'kiwi']).distinct(StringComparer.ordinalIgnoreCase).toArray(); // => ['fig', 'kiwi']
 * ```
 */
export const StringComparer = Object.freeze({
  /** Compares UTF-16 code units, so `Z` comes before `a`. */
  ordinal: ordinal(text => text),
  /** Compares UTF-16 code units after putting every letter in upper case. */
  ordinalIgnoreCase: ordinal(upperCase),
  /** Compares as English text, as sorting does by default. */
  invariantCulture: comparerOf(compareText, collationHash),
  /** Compares as English text, taking upper and lower case as equal. */
  invariantCultureIgnoreCase: cultural('en', true),
  /**
   * Compares by the rules of a language, named by a tag such as `'sv'` or `'de-AT'`.
   * @throws `RangeError` if `locale` is not a language tag.
   */
  create(locale: string, ignoreCase: boolean = false): StringComparer {
    return cultural(new Intl.Locale(checkText(locale, 'locale')), ignoreCase);
  },
});
