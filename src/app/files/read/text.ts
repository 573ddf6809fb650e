import { FileError } from './reader.ts';
import { positionAt, quoted } from './message-text.ts';

export interface DecodedText {
  text: string;
  encoding: string;
  notes: string[];
}

/** The encoding that a byte-order mark names. UTF-16 without a mark shows by its zero bytes. */
export function markedEncoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return 'utf-8';
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';

  const start = bytes.subarray(0, 1024);
  const [even, odd] = [0, 1].map(
    parity => start.filter((byte, index) => byte === 0 && index % 2 === parity).length,
  );
  if (Math.max(even, odd) <= start.length / 16) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

function decodeAs(encoding: string, bytes: Uint8Array): string {
  const decoder = new TextDecoder(encoding);
  // Without `stream`, Node decodes Windows-1252 as Latin-1, which has no € and no curly quotes.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

function decode(bytes: Uint8Array, encoding = markedEncoding(bytes)): [string, string] {
  if (encoding) return [decodeAs(encoding, bytes), encoding];
  try {
    return [new TextDecoder('utf-8', { fatal: true }).decode(bytes), 'utf-8'];
  } catch {
    // If most non-ASCII characters are valid UTF-8, it is a damaged UTF-8 file and no code page.
    const lenient = decodeAs('utf-8', bytes);
    const special = lenient.slice(0, 1_000_000).match(/\P{ASCII}/gu) ?? [];
    const isDamaged = special.filter(found => found === '\ufffd').length < special.length / 2;
    return isDamaged ? [lenient, 'utf-8'] : [decodeAs('windows-1252', bytes), 'windows-1252'];
  }
}

/** Text in UTF-8 or UTF-16, with or without a mark, or else in Windows-1252. */
export const decodeText = (bytes: Uint8Array): string => decode(bytes)[0];

export function describeWordAt(text: string, offset: number): string {
  const before = /[\p{L}\d]*$/u.exec(text.slice(Math.max(0, offset - 20), offset))?.[0];
  const after = /^.[\p{L}\d]*/su.exec(text.slice(offset, offset + 20))?.[0];
  return `${quoted(`${before}${after}`)} on line ${positionAt(text, offset).line}`;
}

/** Removes the ``` around text that was copied from Markdown, and keeps the line numbers. */
export function unfence(text: string): string {
  return /^\s*```/.test(text) ? text.replace(/```\w*/, '').replace(/```\s*$/, '') : text;
}

/** Decodes a data file, and says where that may have gone wrong. */
export function readText(bytes: Uint8Array, known?: string): DecodedText {
  const [text, encoding] = decode(bytes, known);
  const zero = text.indexOf('\0');
  if (zero >= 0) {
    throw new FileError(
      `Line ${positionAt(text, zero).line} holds bytes that are not text. LINQ Lab reads CSV, TSV, JSON, JSON Lines, XML and .xlsx files, with text in UTF-8, UTF-16 or a Windows code page.`,
    );
  }

  const notes: string[] = [];
  const undecoded = text.indexOf('\ufffd');
  if (undecoded >= 0) {
    notes.push(
      `Not every character is valid in ${encoding}: see ${describeWordAt(text, undecoded)}.`,
    );
  } else if (!known && encoding === 'windows-1252') {
    const example = describeWordAt(text, text.search(/\P{ASCII}/u));
    notes.push(`It is not UTF-8, so Windows-1252 was assumed. Check ${example}.`);
  }
  // Joined files have further byte-order marks, and old programs end a file with Ctrl+Z.
  const end = text.endsWith('\x1a') ? -1 : undefined;
  return { text: unfence(text.slice(0, end).replaceAll('\ufeff', '')), encoding, notes };
}
