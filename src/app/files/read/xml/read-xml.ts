import { XDocument, XmlError, type XName } from '../../../../engine/xml/index.ts';
import { packJson } from '../../../data/files/content/json.ts';
import { FileError, type Reader } from '../reader.ts';
import { markedEncoding, readText } from '../text.ts';
import { packXml } from './pack-xml.ts';

/** The code page that the declaration names. It often claims Unicode wrongly, so that is detected. */
function declaredEncoding(bytes: Uint8Array): string | undefined {
  if (markedEncoding(bytes)) return undefined;
  const start = String.fromCharCode(...bytes.subarray(0, 200));
  const label = /^\s*<\?xml[^>]+encoding\s*=\s*["']([\w.:-]+)/.exec(start)?.[1];
  if (!label || /^utf/i.test(label)) return undefined;
  try {
    return new TextDecoder(label).encoding;
  } catch {
    throw new FileError(`Line 1 names the encoding ${label}, which this browser does not know.`);
  }
}

function parse(text: string): XDocument {
  try {
    return XDocument.parse(text, { preserveWhitespace: true });
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    throw new FileError([error.message, error.hint].join(' ').trim());
  }
}

/** The Data panel lists local names, but a query needs the namespace too. */
function namespaceNotes(names: XName[]): string[] {
  const name = names.find(({ namespaceName }) => namespaceName !== '');
  if (!name) return [];
  const uri = JSON.stringify(name.namespaceName);
  return [
    `<${name.localName}> is in a namespace. Find it with elements(XNamespace.get(${uri}) + "${name.localName}").`,
  ];
}

export const readXml: Reader = (bytes, choices) => {
  const decoded = readText(bytes, choices.encoding ?? declaredEncoding(bytes));
  // Nothing may stand before a declaration. Moving the space behind it keeps the lines' numbers.
  const text = decoded.text.replace(/^(\s+)(<\?xml\s[^>]*>)/, '$2$1');
  const document = parse(text);
  const root = document.elements().single();
  const names = Array.from(root.elements(), ({ name }) => name);
  const counts = new Map<string, number>();
  for (const { localName } of names) counts.set(localName, (counts.get(localName) ?? 0) + 1);
  const elements = [...counts].slice(0, 100).map(([name, count]) => ({ name, count }));
  const { keepsWhitespace = false } = choices;
  return {
    kind: 'xml',
    settings: { encoding: decoded.encoding, keepsWhitespace },
    type: { kind: 'xml' },
    parts: [{ fields: [], elements }],
    notes: [...decoded.notes, ...namespaceNotes(names)],
    content: packJson(packXml(document, root, keepsWhitespace)),
  };
};
