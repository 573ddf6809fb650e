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
    return a < b ? -1 : Number(a > b);
  }, normalize);
}

/** Like .NET, maps one character to one, so ß stays, and keeps the dotless ı and long ſ apart. */
function upperCase(text: string): string {
  return text.replace(/[a-z]+|[^\0-\x7fıſ]/gu, part => {
    const upper = part.toUpperCase();
    return upper.length === part.length ? upper : part;
  });
}

let baseLetters: Intl.Collator | undefined;
const letterCodes = new Map<string, string>();

/** The first character met that differs from this one only in form, such as case or width. */
function letterCode(character: string): string {
  let code = letterCodes.get(character);
  if (code === undefined) {
    const { compare } = (baseLetters ??= new Intl.Collator('en', { sensitivity: 'base' }));
    code = ['', ...letterCodes.values()].find(other => !compare(other, character)) ?? character;
    letterCodes.set(character, code);
  }
  return code;
}

/**
 * JavaScript hides its collation keys, so this makes a coarse one that equal strings share. A run
 * of A counts as one, because in Danish and Norwegian aa is å.
 */
function collationHash(text: string): string {
  return [...text.normalize('NFKD').toLowerCase().toUpperCase()]
    .map(letterCode)
    .join('')
    .replace(/A+/g, 'A');
}

function cultural(locale: string | Intl.Locale, ignoreCase: boolean): StringComparer {
  let collator: Intl.Collator | undefined;
  const options = { sensitivity: ignoreCase ? 'accent' : 'variant' } as const;
  return comparerOf(
    (a, b) => (collator ??= new Intl.Collator(locale, options)).compare(a, b),
    collationHash,
  );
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
