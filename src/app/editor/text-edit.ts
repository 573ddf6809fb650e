import type { Span } from '../program/source.ts';

const isSecondHalfOfPair = (text: string, index: number): boolean =>
  (text.codePointAt(index - 1) ?? 0) > 0xffff;

/** The shortest single replacement that turns `before` into `after`, without splitting a character. */
export function editBetween(before: string, after: string): Span & { text: string } {
  const shorter = Math.min(before.length, after.length);
  let start = 0;
  while (start < shorter && before[start] === after[start]) start++;
  if (isSecondHalfOfPair(before, start)) start--;

  let kept = 0;
  while (start + kept < shorter && before.at(-1 - kept) === after.at(-1 - kept)) kept++;
  if (isSecondHalfOfPair(before, before.length - kept)) kept--;

  return { start, end: before.length - kept, text: after.slice(start, after.length - kept) };
}
