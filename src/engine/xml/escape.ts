import { withHint } from '../core/failures.ts';
import { ArgumentError } from '../errors.ts';

const references: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\t': '&#x9;',
  '\n': '&#xA;',
  '\r': '&#xD;',
};

export const escapeText = (text: string): string => text.replace(/[&<>]/g, c => references[c]);

/** A parser would turn a tab or a line break in an attribute into a space. */
export const escapeAttribute = (text: string): string =>
  text.replace(/[&<>"\t\n\r]/g, c => references[c]);

// These three have no escapes, so what would end them early is broken up, as .NET does it.
export const escapeCData = (text: string): string => text.replaceAll(']]>', ']]]]><![CDATA[>');
export const escapeComment = (text: string): string => text.replace(/-(?=-|$)/g, '- ');
export const escapeInstruction = (text: string): string => text.replaceAll('?>', '? >');

export function checkCharacters(xml: string): string {
  const found = /[^\t\n\r -\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/u.exec(xml);
  if (!found) return xml;
  const code = found[0].charCodeAt(0).toString(16).toUpperCase().padStart(2, '0');
  throw withHint(
    new ArgumentError(`The character with the hexadecimal value 0x${code} is invalid in XML.`),
    'XML cannot hold it, not even escaped. Remove it from the text first.',
  );
}
