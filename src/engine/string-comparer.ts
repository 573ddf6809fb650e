import { compareText } from './collections/comparison.ts';
import { badArgument } from './core/failures.ts';
import type { ComparerObject, Comparison, EqualityComparer } from './types.ts';

type Text = string | null | undefined;

/** Compares strings both for equality and for order. Null comes before every string. */
export interface StringComparer
  extends EqualityComparer<string | null | undefined>, ComparerObject<string | null | undefined> {}

function checkText(value: unknown): string {
  if (typeof value !== 'string') throw badArgument(value, 'value', 'strings to a StringComparer');
  return value;
}

function comparerOf(order: Comparison<string>, hash: (text: string) => string): StringComparer {
  const compare = (a: Text, b: Text): number =>
    a == null || b == null
      ? Number(b == null) - Number(a == null)
      : order(checkText(a), checkText(b));
  return Object.freeze({
    compare,
    equals: (a: Text, b: Text) => compare(a, b) === 0,
    hashCode: (text: Text) => (text == null ? 0 : hash(checkText(text))),
  });
}

function ordinal(normalize: (text: string) => string): StringComparer {
  return comparerOf((first, second) => {
    const [a, b] = [normalize(first), normalize(second)];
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

const SYMBOLS = [...'0123456789abcdefghijklmnopqrstuvwxyz'];

/**
 * JavaScript does not expose collation keys, so this builds a coarse one that equal strings share:
 * the text's letters and digits, each replaced by its place in the locale's alphabet.
 */
function collationHash(locale: string): (text: string) => string {
  const known = new Map<string, string>();
  const distinct: string[] = [];
  let compare: Comparison<string> | undefined;
  const representative = (character: string): string => {
    const order = (compare ??= new Intl.Collator(locale, { sensitivity: 'base' }).compare);
    if (order(character, '') === 0) return '';
    if (distinct.length === 0) distinct.push(...SYMBOLS);
    const same = distinct.find(other => order(other, character) === 0);
    if (same === undefined) distinct.push(character);
    return same ?? character;
  };
  return text => {
    let hash = '';
    for (const character of text.normalize('NFKD').toUpperCase().toLowerCase()) {
      if (!known.has(character)) known.set(character, representative(character));
      hash += known.get(character);
    }
    return hash;
  };
}

function cultural(locale: string, ignoreCase: boolean): StringComparer {
  let collator: Intl.Collator | undefined;
  const options = { sensitivity: ignoreCase ? 'accent' : 'variant' } as const;
  return comparerOf(
    (a, b) => (collator ??= new Intl.Collator(locale, options)).compare(a, b),
    collationHash('en'),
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
  invariantCulture: comparerOf(compareText, collationHash('en')),
  /** Compares as English text, taking upper and lower case as equal. */
  invariantCultureIgnoreCase: cultural('en', true),
  /** Compares by the rules of a language, named by a tag such as `'sv'` or `'de-AT'`. */
  create(locale: string, ignoreCase: boolean = false): StringComparer {
    try {
      Intl.getCanonicalLocales(checkText(locale));
    } catch {
      throw badArgument(locale, 'locale', "a language tag, such as 'sv' or 'de-AT'");
    }
    return cultural(locale, ignoreCase);
  },
});
