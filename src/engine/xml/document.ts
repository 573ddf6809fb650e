import { invalidOperation, withHint } from '../core/failures.ts';
import { ArgumentError } from '../errors.ts';
import { XContainer } from './container.ts';
import type { Item } from './content.ts';
import { XElement } from './element.ts';
import { isElement, isText } from './kinds.ts';
import { XDocumentType } from './leaves.ts';
import type { XNode } from './node.ts';
import { read } from './read.ts';
import type { XContent, XLoadOptions, XNodeType } from './types.ts';

/** The `<?xml version="1.0"?>` at the start of a document. */
export class XDeclaration {
  version: string | undefined;
  encoding: string | undefined;
  standalone: string | undefined;

  constructor(version?: string | null, encoding?: string | null, standalone?: string | null) {
    this.version = version ?? undefined;
    this.encoding = encoding ?? undefined;
    this.standalone = standalone ?? undefined;
  }

  toString(): string {
    const parts = (['version', 'encoding', 'standalone'] as const).map(name =>
      this[name] === undefined ? '' : ` ${name}="${this[name]}"`,
    );
    return `<?xml${parts.join('')}?>`;
  }
}

/**
 * One root element, with the comments and instructions around it. As in .NET, `toString()` leaves
 * the declaration out.
 * @example
 * ```ts
 * XDocument.parse('<!--Stock--><shop/>').root?.name.localName; // => 'shop'
 * ```
 */
export class XDocument extends XContainer {
  declaration: XDeclaration | undefined;

  /** A deep copy. */
  constructor(other: XDocument);
  constructor(declaration: XDeclaration, ...content: XContent[]);
  constructor(...content: XContent[]);
  constructor(...content: XContent[]) {
    super();
    const [first, ...rest] = content;
    if (first instanceof XDocument && rest.length === 0) {
      this.declaration = first.declaration && Object.assign(new XDeclaration(), first.declaration);
      this.copyNodes(first, 1);
    } else if (first instanceof XDeclaration) {
      this.declaration = first;
      this.add(rest);
    } else this.add(content);
  }

  /**
   * Reads XML text.
   * @throws `XmlError`, with `line` and `column`, if the text is not well-formed.
   */
  static parse(text: string, options?: XLoadOptions): XDocument {
    const { nodes, declaration } = read(text, options, name => new XElement(name));
    const document = new XDocument(nodes);
    document.declaration = declaration && new XDeclaration(...declaration);
    return document;
  }

  get nodeType(): XNodeType {
    return 'document';
  }

  /** Its one element. */
  get root(): XElement | undefined {
    return this.elements().firstOrDefault();
  }

  /** Its `<!DOCTYPE …>`, if it has one. */
  get documentType(): XDocumentType | undefined {
    return this.nodes().ofType(XDocumentType).firstOrDefault();
  }

  /** @internal */
  check(items: readonly Item[], leaving: readonly XNode[] = []): void {
    const nodes = items.filter(item => typeof item !== 'string');
    const hasText = items.some(item => (typeof item === 'string' ? item.trim() : isText(item)));
    if (hasText || nodes.some(({ nodeType }) => ['attribute', 'document'].includes(nodeType))) {
      throw withHint(
        new ArgumentError('Text, attributes and documents cannot be added to a document.'),
        'Add them to its root. To read XML from a string, use XDocument.parse(text).',
      );
    }
    const all = [...this.nodes().except(leaving), ...nodes];
    const types = all.filter(node => node instanceof XDocumentType);
    if (all.filter(isElement).length > 1 || types.length > 1) {
      throw invalidOperation(
        'This operation would create an incorrectly structured document.',
        'A document has one root element. Add further elements to document.root.',
      );
    }
  }

  /** @internal */
  clone(): XNode {
    return new XDocument(this);
  }
}
