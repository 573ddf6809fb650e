// Type tests by `nodeType`. `instanceof` would make base classes import their subclasses: a cycle.
import type { XAttribute } from './attribute.ts';
import type { XDocument } from './document.ts';
import type { XElement } from './element.ts';
import type { XComment, XDocumentType, XProcessingInstruction, XText } from './leaves.ts';
import type { XObject } from './object.ts';

export type Typed =
  | (XElement & { nodeType: 'element' })
  | (XAttribute & { nodeType: 'attribute' })
  | (XText & { nodeType: 'text' | 'cdata' })
  | (XComment & { nodeType: 'comment' })
  | (XProcessingInstruction & { nodeType: 'processingInstruction' })
  | (XDocument & { nodeType: 'document' })
  | (XDocumentType & { nodeType: 'documentType' });

/** The same object, typed so that its `nodeType` tells its class. */
export const typed = (object: XObject): Typed => object as Typed;

export const isElement = (object?: XObject): object is XElement => object?.nodeType === 'element';

export const isText = (object?: XObject): object is XText =>
  object?.nodeType === 'text' || object?.nodeType === 'cdata';
