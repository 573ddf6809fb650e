import { parseXml, type XmlDocument, XmlError as ParserError } from '@rgrove/parse-xml';
import { withHint } from '../core/failures.ts';
import { Entities } from './entities.ts';
import { maxDepth, tooDeep, XmlError } from './errors.ts';

/** Checks that text is well-formed, and gives its syntax tree. Its line ends must be `\n`. */
export function parseSyntax(xml: string): XmlDocument {
  const entities = new Entities(xml);
  try {
    return parseXml(xml, {
      includeOffsets: true,
      preserveCdata: true,
      preserveComments: true,
      preserveDocumentType: true,
      preserveXmlDeclaration: true,
      resolveUndefinedEntity: reference => entities.resolve(reference.slice(1, -1)),
    });
  } catch (error) {
    if (error instanceof ParserError) throw explain(error, xml, entities.failure);
    // The parser recurses, so very deep nesting overflows the stack before it can be counted.
    const offset = findTooDeep(xml);
    throw offset === undefined ? error : errorAt(xml, offset, tooDeep);
  }
}

export function errorAt(xml: string, offset: number, message: string, advice = ''): Error {
  const before = xml.slice(0, offset);
  const lineStart = before.lastIndexOf('\n') + 1;
  const position = { line: before.split('\n').length, column: offset - lineStart + 1 };
  const [near] = xml.slice(Math.max(lineStart, offset - 30), offset + 30).split('\n');
  const hint = [advice, near.trim() && `Near: ${near.trim()}`].filter(Boolean).join(' ');
  const error = new XmlError(message, position);
  return hint ? withHint(error, hint) : error;
}

const advice: [RegExp, string][] = [
  [/^Missing end tag/, 'Tags close in the reverse order of their opening, and their case counts.'],
  [/^Unterminated reference/, 'Write a plain & as &amp;.'],
  [/^Named entity/, 'XML knows only &amp; &lt; &gt; &quot; and &apos;. Use a number: &#160;.'],
  [/^Extra content/, 'XML has one root element. Wrap the elements in another.'],
  [/^Root element/, 'Pass the XML itself, which starts with <.'],
  [/^Attribute value expected/, 'An attribute needs a value in quotes: id="1".'],
  [/^XML declaration isn't/, 'Nothing may come before <?xml, not even a line break.'],
];

function explain({ message, pos }: ParserError, xml: string, entityFailure?: string): Error {
  // The parser counts code points, and a string counts UTF-16 units.
  let offset = 0;
  for (let n = 0; n < pos; n++) offset += (xml.codePointAt(offset) ?? 0) > 0xffff ? 2 : 1;
  if (entityFailure) return errorAt(xml, offset, entityFailure);
  const [fault] = message.split(' (line ');
  return errorAt(xml, offset, `${fault}.`, advice.find(([pattern]) => pattern.test(fault))?.[1]);
}

function findTooDeep(xml: string): number | undefined {
  const markup = /<!--.*?-->|<!\[CDATA\[.*?\]\]>|<\?.*?\?>|<(?:[^<>"']|"[^"]*"|'[^']*')*>/gs;
  let depth = 0;
  for (const { 0: tag, index } of xml.matchAll(markup)) {
    if (tag[1] === '/') depth--;
    else if (/^<[!?]/.test(tag)) continue;
    else if (depth === maxDepth) return index;
    else if (!tag.endsWith('/>')) depth++;
  }
  return undefined;
}
