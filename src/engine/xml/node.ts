import { type Enumerable, from } from '../index.ts';
import { ancestorsFrom, elementsOf, siblingsFrom } from './axes.ts';
import { flatten } from './content.ts';
import { deepEquals } from './deep-equals.ts';
import type { XElement } from './element.ts';
import type { XName } from './names.ts';
import { XObject } from './object.ts';
import type { XContent, XSaveOptions } from './types.ts';
import { write } from './write.ts';

/** An element, a text, a comment, a processing instruction, a document or its type. */
export abstract class XNode extends XObject {
  /** @internal */
  before: XNode | undefined;
  /** @internal */
  after: XNode | undefined;

  /** @internal */
  abstract clone(depth: number): XNode;

  /** Whether two trees have the same names, attributes and content. `===` compares identity. */
  static deepEquals(a: XNode | null | undefined, b: XNode | null | undefined): boolean {
    return a && b ? deepEquals(a, b) : !a && !b;
  }

  /** The sibling after it. */
  get nextNode(): XNode | undefined {
    return this.after;
  }

  /** The sibling before it. */
  get previousNode(): XNode | undefined {
    return this.before;
  }

  /** The elements around it, nearest first; only those of this name, if one is given. Lazy. */
  ancestors(name?: string | XName): Enumerable<XElement> {
    return elementsOf(() => ancestorsFrom(this.parent), name);
  }

  /** The siblings after it. Lazy. */
  nodesAfterSelf(): Enumerable<XNode> {
    return from(() => siblingsFrom(this.after));
  }

  /** The siblings before it, in document order. Lazy. */
  nodesBeforeSelf(): Enumerable<XNode> {
    return from(() => siblingsFrom(this.owner?.first, this));
  }

  /** The sibling elements after it. Lazy. */
  elementsAfterSelf(name?: string | XName): Enumerable<XElement> {
    return elementsOf(() => this.nodesAfterSelf(), name);
  }

  /** The sibling elements before it, in document order. Lazy. */
  elementsBeforeSelf(name?: string | XName): Enumerable<XElement> {
    return elementsOf(() => this.nodesBeforeSelf(), name);
  }

  /** Inserts content right after it. */
  addAfterSelf(...content: XContent[]): void {
    this.requireOwner().insert(flatten(content), this);
  }

  /** Inserts content right before it. */
  addBeforeSelf(...content: XContent[]): void {
    this.requireOwner().insert(flatten(content), this.before);
  }

  /** Takes it out of its parent. To remove several, call `remove()` on the query that finds them. */
  remove(): void {
    this.requireOwner().unlink(this);
  }

  /** Puts content in its place. The content may include the node itself, or queries over it. */
  replaceWith(...content: XContent[]): void {
    const owner = this.requireOwner();
    const items = flatten(content);
    const { before } = this;
    owner.check(items, [this]);
    owner.unlink(this);
    owner.insert(items, before);
  }

  /** Its XML, indented unless `disableFormatting` is set. */
  override toString(options?: XSaveOptions): string {
    return write(this, !options?.disableFormatting);
  }
}
