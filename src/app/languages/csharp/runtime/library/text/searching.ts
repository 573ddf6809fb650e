import { foldCase } from './casing.ts';
import type { Comparison } from './comparison.ts';

export type Place = 'first' | 'last' | 'start' | 'end';

export interface Occurrence {
  start: number;
  end: number;
}

const notPrintableAscii = /[^\t-\r -~]/;
/** These blocks have no accents that combine, and no characters that collation ignores. */
const notCommonText = /[^\t-\r -~\u00a0-\u00ac\u00ae-\u017f\u0410-\u044f\u2013-\u2026\u20ac]/;

/** Whether, in this text, the comparison agrees with an ordinal one. */
function actsAsOrdinal(text: string, { culture, ignoresCase }: Comparison): boolean {
  if (culture === undefined) return true;
  if (culture !== '' && !culture.startsWith('en')) return false;
  return !(ignoresCase ? notPrintableAscii : notCommonText).test(text);
}

function findExactly(text: string, value: string, place: Place): number {
  switch (place) {
    case 'first':
      return text.indexOf(value);
    case 'last':
      return text.lastIndexOf(value);
    case 'start':
      return text.startsWith(value) ? 0 : -1;
    case 'end':
      return text.endsWith(value) ? text.length - value.length : -1;
  }
}

let segmenter: Intl.Segmenter | undefined;

/** Each character with its accents, without those that the culture ignores. */
function lettersOf(text: string, comparison: Comparison): Intl.SegmentData[] {
  segmenter ??= new Intl.Segmenter();
  return [...segmenter.segment(text)].filter(({ segment }) => !comparison.equals(segment, ''));
}

function findByLetters(
  text: string,
  value: string,
  comparison: Comparison,
  place: Place,
): Occurrence | undefined {
  // The segmenter keeps CR LF together, and .NET does not, so another line break stands in for CR.
  const parted = (source: string): string => source.replaceAll('\r', '\u2029');
  const letters = lettersOf(parted(text), comparison);
  const wanted = lettersOf(parted(value), comparison);
  if (wanted.length === 0) {
    const start = place === 'first' || place === 'start' ? 0 : text.length;
    return { start, end: start };
  }
  const last = letters.length - wanted.length;
  const matchesAt = (_: unknown, from: number): boolean =>
    from <= last &&
    (place !== 'start' || from === 0) &&
    (place !== 'end' || from === last) &&
    wanted.every(({ segment }, offset) =>
      comparison.equals(segment, letters[from + offset].segment),
    );
  const from = place === 'last' ? letters.findLastIndex(matchesAt) : letters.findIndex(matchesAt);
  if (from < 0) return undefined;
  const { index, segment } = letters[from + wanted.length - 1];
  return { start: letters[from].index, end: index + segment.length };
}

export function find(
  text: string,
  value: string,
  comparison: Comparison,
  place: Place,
): Occurrence | undefined {
  const start = comparison.ignoresCase
    ? findExactly(foldCase(text), foldCase(value), place)
    : findExactly(text, value, place);
  const end = start + value.length;
  // Of what follows a first occurrence, only an accent on its last letter can matter.
  const examined =
    place === 'start' || (place === 'first' && start >= 0) ? text.slice(0, end + 2) : text;
  if (!actsAsOrdinal(examined, comparison) || !actsAsOrdinal(value, comparison)) {
    return findByLetters(text, value, comparison, place);
  }
  return start < 0 ? undefined : { start, end };
}

export function replace(
  text: string,
  oldValue: string,
  newValue: string,
  comparison: Comparison,
): string {
  if (actsAsOrdinal(text, comparison) && actsAsOrdinal(oldValue, comparison)) {
    if (!comparison.ignoresCase) return text.split(oldValue).join(newValue);
    let end = -oldValue.length;
    const kept = foldCase(text)
      .split(foldCase(oldValue))
      .map(({ length }) => {
        const start = end + oldValue.length;
        return text.slice(start, (end = start + length));
      });
    return kept.join(newValue);
  }
  let [done, rest] = ['', text];
  for (;;) {
    const found = find(rest, oldValue, comparison, 'first');
    if (!found || found.start === found.end) return done + rest;
    done += rest.slice(0, found.start) + newValue;
    rest = rest.slice(found.end);
  }
}
