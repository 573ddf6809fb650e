// The exceptions that the engine's XML errors stand for, with advice in C#'s words.
import { XmlError } from '../../../../../../engine/xml/index.ts';
import { badArgument, exception, invalidOperation, nullReference } from '../../core/failures.ts';
import { host } from '../../core/host.ts';
import { addErrorTranslator } from '../../core/throwing.ts';
import {
  defineException,
  exceptionClassOf,
  systemExceptionType,
} from '../../library/exceptions/exception.ts';

class XmlException extends exceptionClassOf(systemExceptionType) {
  LineNumber = 0;
  LinePosition = 0;
}

const xmlException = 'System.Xml.XmlException';

defineException(xmlException, systemExceptionType, 'An XML error has occurred.', {
  class: XmlException,
});

const nameHints: Record<string, string | undefined> = {
  ':': 'A prefix is not part of a name. Use the namespace that it stands for: XNamespace shop = "urn:shop"; and then shop + "book".',
  '/': 'A name is not a path. Take one step at a time: Elements("book").Elements("title").',
};

function badName({ message, hint }: XmlError): Error {
  if (message.startsWith('The prefix')) {
    const advice =
      'An xmlns attribute does not move an element into a namespace. Its name does: XNamespace ns = "urn:shop"; new XElement(ns + "book").';
    return Object.assign(exception(xmlException, message), { advice });
  }
  const character = /'(.)'/su.exec(message)?.[1] ?? '';
  const code = character.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0');
  const text = message.replace(
    / character( ?)/,
    (_, space: string) => ` character, hexadecimal value 0x${code}${space && ', '}`,
  );
  return Object.assign(exception(xmlException, text), { hint: nameHints[character] ?? hint });
}

function badSyntax({ message, hint, line, column }: XmlError): Error {
  host().note('.NET words an XML syntax error differently, and may give another position.');
  return Object.assign(exception(xmlException, message), {
    hint,
    LineNumber: line,
    LinePosition: column,
  });
}

const wrongNode = (kind: string) => (): Error =>
  badArgument(`A node of type ${kind} cannot be added to content.`);

function badCharacter(message: string): Error {
  const [hex] = /0x\w+/.exec(message) as RegExpExecArray;
  return badArgument(
    `'${String.fromCharCode(Number(hex))}', hexadecimal value ${hex}, is an invalid character.`,
  );
}

const badPrefix = (message: string): Error =>
  badArgument(message.replace("the namespace ''", 'the empty namespace name'));

/** Each is known by the start of its message. */
const known: [start: string, create: (message: string) => Error, advice: string][] = [
  [
    'The parent is missing',
    invalidOperation,
    'This is the top of its tree: it was never added to an element, or was already removed.',
  ],
  [
    'Duplicate attribute',
    invalidOperation,
    'The element has this attribute already. Change it with SetAttributeValue.',
  ],
  [
    'This operation would create',
    invalidOperation,
    'A document has one root element. Add further elements to its Root.',
  ],
  [
    'A node was removed while',
    nullReference,
    'A node was removed while the loop was at it. Call Remove() on the whole query, or loop over a copy made with ToList().',
  ],
  [
    'The character with the',
    badCharacter,
    'XML cannot hold it, not even escaped. Remove it from the text first.',
  ],
  [
    'An attribute cannot be added',
    badArgument,
    'Give it to the element itself, with Add or SetAttributeValue.',
  ],
  ['A document cannot be added', wrongNode('Document'), 'Add its Root.'],
  ['A document type cannot be added', wrongNode('DocumentType'), 'Add it to an XDocument.'],
  [
    'Text, attributes and documents',
    () => badArgument('Non-whitespace characters cannot be added to content.'),
    'A document holds no text. Add it to the Root. To read XML from a string, use XDocument.Parse.',
  ],
];

addErrorTranslator(error => {
  if (/^The prefix '.*' cannot be bound/.test(error.message)) return badPrefix(error.message);
  if (error instanceof XmlError)
    return error.line === undefined ? badName(error) : badSyntax(error);
  const [, create, advice] = known.find(([start]) => error.message.startsWith(start)) ?? [];
  return create && Object.assign(create(error.message), { advice });
});
