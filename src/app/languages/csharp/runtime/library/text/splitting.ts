import { badArgument } from '../../core/failures.ts';
import { checkNonNegative } from './range-checks.ts';
import type { Occurrence } from './searching.ts';
import { type CharSet, testFor, trim } from './trimming.ts';

export type Separator = CharSet | string | readonly (string | null)[];

const removeEmptyEntries = 1;
const trimEntries = 2;

const areStrings = (separator: Separator): separator is readonly (string | null)[] =>
  Array.isArray(separator) && separator.length > 0 && typeof separator[0] !== 'number';

function findSeparators(text: string, separator: Separator): Occurrence[] {
  let lengthAt: (index: number) => number;
  if (typeof separator === 'string' || areStrings(separator)) {
    const candidates = [separator].flat();
    lengthAt = index => candidates.find(each => each && text.startsWith(each, index))?.length ?? 0;
  } else {
    const isSeparator = testFor(separator);
    lengthAt = index => Number(isSeparator(text.charCodeAt(index)));
  }
  const found: Occurrence[] = [];
  for (let start = 0; start < text.length;) {
    const length = lengthAt(start);
    if (length > 0) found.push({ start, end: start + length });
    start += length || 1;
  }
  return found;
}

/** The last of `count` parts holds all the rest, without the empty entries that would lead it. */
export function split(
  text: string,
  separator: Separator,
  count: number,
  options: number,
): string[] {
  checkNonNegative(count, 'count');
  if (options & ~(removeEmptyEntries | trimEntries)) {
    throw badArgument('Value of flags is invalid.', 'options');
  }
  if (count === 0) return [];
  const entry = (start: number, end?: number): string =>
    options & trimEntries ? trim(text.slice(start, end)) : text.slice(start, end);
  const isKept = (part: string): boolean => part !== '' || !(options & removeEmptyEntries);

  const parts: string[] = [];
  let position = 0;
  for (const { start, end } of count > 1 ? findSeparators(text, separator) : []) {
    const part = entry(position, start);
    if (isKept(part)) {
      if (parts.length === count - 1) break;
      parts.push(part);
    }
    position = end;
  }
  const rest = entry(position);
  if (isKept(rest)) parts.push(rest);
  return parts;
}
