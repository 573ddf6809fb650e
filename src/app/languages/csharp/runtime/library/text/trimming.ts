/** Unlike JavaScript's, .NET's white space has U+0085 and lacks U+FEFF. */
export function isWhiteSpace(char: number): boolean {
  if (char < 0x80) return char === 32 || (char >= 9 && char <= 13);
  return /\p{White_Space}/u.test(String.fromCharCode(char));
}

type CharTest = (char: number) => boolean;

/** One char, an array of them, or nothing, which stands for white space. */
export type CharSet = number | readonly number[] | null | undefined;

export function testFor(chars: CharSet): CharTest {
  if (typeof chars === 'number') return char => char === chars;
  return chars?.length ? char => chars.includes(char) : isWhiteSpace;
}

export function trimStart(text: string, isTrimmed: CharTest = isWhiteSpace): string {
  let start = 0;
  while (start < text.length && isTrimmed(text.charCodeAt(start))) start++;
  return text.slice(start);
}

export function trimEnd(text: string, isTrimmed: CharTest = isWhiteSpace): string {
  let end = text.length;
  while (end > 0 && isTrimmed(text.charCodeAt(end - 1))) end--;
  return text.slice(0, end);
}

export const trim = (text: string, isTrimmed?: CharTest): string =>
  trimEnd(trimStart(text, isTrimmed), isTrimmed);

export const isBlank = (text: string): boolean => trimStart(text) === '';
