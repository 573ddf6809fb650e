import { invalidOperation } from '../core/failures.ts';
import type { XContainer } from './container.ts';
import type { XDocument } from './document.ts';
import type { XElement } from './element.ts';
import { isElement } from './kinds.ts';
import type { XNodeType } from './types.ts';

/** A node or an attribute. */
export abstract class XObject {
  /** @internal */
  owner: XContainer | undefined;

  abstract get nodeType(): XNodeType;

  /** The element that holds it. A root element has none, even in a document. */
  get parent(): XElement | undefined {
    return isElement(this.owner) ? this.owner : undefined;
  }

  /** The document that it is part of, if any. */
  get document(): XDocument | undefined {
    const { top } = this;
    return top.nodeType === 'document' ? (top as XDocument) : undefined;
  }

  /** @internal */
  get top(): XObject {
    let top: XObject = this.owner ?? this;
    while (top.owner) top = top.owner;
    return top;
  }

  /** @internal */
  requireOwner(): XContainer {
    if (this.owner) return this.owner;
    throw invalidOperation(
      'The parent is missing.',
      'This is the top of its tree: it was never added to an element, or was already removed.',
    );
  }

  /** Its XML, so that `JSON.stringify` does not follow the links to its parent. */
  toJSON(): string {
    return this.toString();
  }
}
