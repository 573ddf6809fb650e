export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;

export const quoted = (text: string | number): string =>
  `“${String(text).replace(/^(.{40}).+/su, '$1…')}”`;

/** The line and column of an offset, both from 1. */
export function positionAt(text: string, offset: number): { line: number; column: number } {
  const lineEnd = /\r\n?|\n/g;
  let [line, lineStart] = [1, 0];
  for (; lineEnd.test(text) && lineEnd.lastIndex <= offset; line++) lineStart = lineEnd.lastIndex;
  return { line, column: offset - lineStart + 1 };
}
