// The bytes of an XML file, whose encoding its own first line may name.
import { exception, unsupported } from '../../core/failures.ts';
import { markedEncoding } from '../files/encodings.ts';

const latin1 = (bytes: Uint8Array): string =>
  Array.from(bytes, byte => String.fromCharCode(byte)).join('');

export function decodeXml(bytes: Uint8Array): string {
  const declared = /^<\?xml[^>]*\sencoding\s*=\s*["']([^"']*)/.exec(
    latin1(bytes.subarray(0, 200)),
  )?.[1];
  const name = markedEncoding(bytes) ?? declared?.toLowerCase() ?? 'utf-8';
  if (name === 'iso-8859-1' || name === 'latin1') return latin1(bytes);
  const isKnown = markedEncoding(bytes) !== undefined || name === 'utf-8' || name === 'us-ascii';
  if (!isKnown) throw unsupported(`loading XML in the encoding ${name}`);
  try {
    return new TextDecoder(name, { fatal: true }).decode(bytes);
  } catch {
    throw exception('System.Xml.XmlException', 'Invalid character in the given encoding.');
  }
}

/** With the mark that .NET writes first. */
export function encodeXml(text: string, name: string): Uint8Array {
  if (name === 'utf-8') return new TextEncoder().encode(`\uFEFF${text}`);
  if (name !== 'utf-16') throw unsupported(`saving XML in the encoding ${name}`);
  return new Uint8Array(
    Uint16Array.from(`\uFEFF${text}`.split(''), char => char.charCodeAt(0)).buffer,
  );
}
