// .NET changes case one character at a time, and never changes a string's length. JavaScript turns
// ß into SS, and gives Σ another form at the end of a word.

export const isAscii = (text: string): boolean => !/[\u0080-\uffff]/.test(text);

const isTurkic = (culture: string): boolean => /^(tr|az)\b/.test(culture);

function upperChar(char: string, culture: string): string {
  if (char === 'ı' && culture === '') return char;
  if (char === 'i' && isTurkic(culture)) return 'İ';
  const upper = char.toUpperCase();
  if (upper.length === char.length) return upper;
  // A Greek vowel with an iota below it has a capital form of one character too.
  const composed = char
    .normalize('NFD')
    .replace(/^./, base => base.toUpperCase())
    .normalize();
  return /\p{Lt}/u.test(composed) && composed.length === 1 ? composed : char;
}

function lowerChar(char: string, culture: string): string {
  if (char === 'İ') return culture === '' ? char : 'i';
  return char === 'I' && isTurkic(culture) ? 'ı' : char.toLowerCase();
}

/** `culture` is a culture's name, which is empty for the invariant one. */
export function toUpper(text: string, culture: string): string {
  if (isAscii(text) && !isTurkic(culture)) return text.toUpperCase();
  return Array.from(text, char => upperChar(char, culture)).join('');
}

export function toLower(text: string, culture: string): string {
  if (isAscii(text) && !isTurkic(culture)) return text.toLowerCase();
  return Array.from(text, char => lowerChar(char, culture)).join('');
}

/** What an ordinal comparison that ignores case compares. It keeps ſ apart from S. */
export const foldCase = (text: string): string =>
  isAscii(text) ? text.toUpperCase() : text.replace(/[^ſ]+/g, run => toUpper(run, ''));

/** A word starts at a letter, and runs on through digits, marks and apostrophes. */
const word = /(\p{L})((?:'|[^\p{Z}\p{P}\p{S}\p{Cc}\p{Cf}])*)/gu;

export function toTitleCase(text: string, culture: string): string {
  return text.replace(word, (whole: string, first: string, rest: string) => {
    const capital = toUpper(first, culture);
    if (/^nl\b/.test(culture) && /^ij/i.test(whole)) return `IJ${toLower(rest.slice(1), culture)}`;
    // A word in capitals is taken for an acronym, but what follows its apostrophe is not.
    const [stem] = whole.split("'");
    if (/\p{Ll}/u.test(stem)) return capital + toLower(rest, culture);
    return capital + stem.slice(first.length) + toLower(whole.slice(stem.length), culture);
  });
}
