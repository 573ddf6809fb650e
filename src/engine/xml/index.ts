import './extensions.ts';

export { XAttribute } from './attribute.ts';
export { XContainer } from './container.ts';
export { XDeclaration, XDocument } from './document.ts';
export { XElement } from './element.ts';
export { FormatError, XmlError } from './errors.ts';
export { XCData, XComment, XDocumentType, XProcessingInstruction, XText } from './leaves.ts';
export { XName, XNamespace } from './names.ts';
export { XNode } from './node.ts';
export { XObject } from './object.ts';
export type * from './types.ts';
