import type { XAttribute } from './attribute.ts';
import type { XNode } from './node.ts';

/** What can become the text of an element or an attribute: also any class with a `toString`. */
export type XValue = string | number | bigint | boolean | Date | { toString(): string };

/** What an element can be given. Sequences are flattened; null and undefined are left out. */
export type XContent = XNode | XAttribute | XValue | null | undefined | Iterable<XContent>;

/** .NET's `XmlNodeType`. */
export type XNodeType =
  | 'element'
  | 'attribute'
  | 'text'
  | 'cdata'
  | 'comment'
  | 'processingInstruction'
  | 'document'
  | 'documentType';

/** .NET's `LoadOptions`. */
export interface XLoadOptions {
  /** Keeps text that is nothing but white space, which is otherwise dropped. */
  preserveWhitespace?: boolean;
}

/** .NET's `SaveOptions`. */
export interface XSaveOptions {
  /** Adds no line breaks and no indentation. */
  disableFormatting?: boolean;
}
