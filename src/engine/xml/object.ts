import { invalidOperation } from '../core/failures.ts';
import type { XContainer } from './container.ts';
import type { XDocument } from './document.ts';
import type { XElement } from './element.ts';
import { isElement } from './kinds.ts';
import type { XNodeType } from './types.ts';

const deferredDocuments = new WeakMap<XObject, () => XDocument>();

/** Gives a root without an owner a document that is made only if it is asked for. */
export function deferDocument(root: XElement, create: () => XDocument): void {
  deferredDocuments.set(root, create);
}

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
    if (top.nodeType === 'document') return top as XDocument;
    const create = deferredDocuments.get(top);
    deferredDocuments.delete(top);
    return create?.();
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
