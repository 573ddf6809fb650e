import type { Note } from '../../data/files/data-file.ts';

export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;

export const quoted = (text: string | number): string =>
  `“${String(text).replace(/^(.{40}).+/su, '$1…')}”`;

export const prefixNote = (prefix: string, note: Note): Note =>
  typeof note === 'string' ? prefix + note : { ...note, text: prefix + note.text };

/** The line and column of an offset, both from 1. */
export function positionAt(text: string, offset: number): { line: number; column: number } {
  const lineEnd = /\r\n?|\n/g;
  let [line, lineStart] = [1, 0];
  for (; lineEnd.test(text) && lineEnd.lastIndex <= offset; line++) lineStart = lineEnd.lastIndex;
  return { line, column: offset - lineStart + 1 };
}
