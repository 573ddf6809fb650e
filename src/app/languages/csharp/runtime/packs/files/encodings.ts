import { defaultEncoding, type Encoding } from '../../library/text/encoding.ts';

const marks: Record<string, number[] | undefined> = {
  'utf-8': [0xef, 0xbb, 0xbf],
  'utf-16': [0xff, 0xfe],
  'utf-16be': [0xfe, 0xff],
};

/** What starts a file in this encoding. Without one, .NET writes UTF-8 with no mark. */
export const markOf = (encoding: Encoding | null): Uint8Array =>
  Uint8Array.from(encoding && encoding !== defaultEncoding ? (marks[encoding.WebName] ?? []) : []);

export const encode = (text: string, encoding: Encoding | null): Uint8Array =>
  encoding ? Uint8Array.from(encoding.codec.encode(text)) : new TextEncoder().encode(text);

/** The name of the encoding that the first bytes stand for, if any. */
export const markedEncoding = (bytes: Uint8Array): string | undefined =>
  Object.keys(marks).find(name => marks[name]?.every((byte, index) => bytes[index] === byte));

export function decode(bytes: Uint8Array, encoding: Encoding | null): string {
  const name = markedEncoding(bytes) ?? encoding?.WebName ?? 'utf-8';
  // To a browser, ASCII means Windows-1252.
  return encoding && name === 'us-ascii'
    ? encoding.codec.decode([...bytes])
    : new TextDecoder(name).decode(bytes);
}
