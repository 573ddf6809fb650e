import { type Enumerable, from } from '../index.ts';
import { elementsOf, nodesUnder, siblingsFrom } from './axes.ts';
import { flatten, type Item } from './content.ts';
import type { XElement } from './element.ts';
import { isElement, isText } from './kinds.ts';
import { XText } from './leaves.ts';
import { XName } from './names.ts';
import { XNode } from './node.ts';
import type { XContent } from './types.ts';

/** A node that holds other nodes: an element or a document. */
export abstract class XContainer extends XNode {
  /** @internal */
  first: XNode | undefined;
  /** @internal */
  last: XNode | undefined;
  /** @internal Tells `<a></a>` from `<a />`. */
  holdsEmptyText = false;

  /** @internal Throws unless it may hold these nodes once `leaving` are gone. */
  abstract check(items: readonly Item[], leaving?: readonly XNode[]): void;

  /** Its first child node. */
  get firstNode(): XNode | undefined {
    return this.first;
  }

  /** Its last child node. */
  get lastNode(): XNode | undefined {
    return this.last;
  }

  /**
   * Its first child element of this name, or undefined.
   * @example
   * ```ts
   * XElement.parse('<book><title>Dune</title></book>').element('title')?.value; // => 'Dune'
   * ```
   */
  element(name: string | XName): XElement | undefined {
    const wanted = XName.get(name);
    for (let node = this.first; node; node = node.after) {
      if (isElement(node) && node.name === wanted) return node;
    }
    return undefined;
  }

  /**
   * Its child elements; only those of this name, if one is given. Lazy.
   * @example
   * ```ts
   * XElement.parse('<a><b/><c><b/></c></a>').elements('b').count(); // => 1
   * ```
   */
  elements(name?: string | XName): Enumerable<XElement> {
    return elementsOf(() => siblingsFrom(this.first), name);
  }

  /**
   * The elements inside it at any depth, in document order. Lazy.
   * @example
   * ```ts
   * XElement.parse('<a><b/><c><b/></c></a>').descendants('b').count(); // => 2
   * ```
   */
  descendants(name?: string | XName): Enumerable<XElement> {
    return elementsOf(() => nodesUnder(this), name);
  }

  /** Its children of every kind: elements, text, comments. Lazy. */
  nodes(): Enumerable<XNode> {
    return from(() => siblingsFrom(this.first));
  }

  /** The nodes inside it at any depth, in document order. Lazy. */
  descendantNodes(): Enumerable<XNode> {
    return from(() => nodesUnder(this));
  }

  /** Appends content. A node that already has a parent is copied. */
  add(...content: XContent[]): void {
    this.append(flatten(content));
  }

  /** Inserts content before its first node. */
  addFirst(...content: XContent[]): void {
    this.insert(flatten(content), undefined);
  }

  /** Removes its child nodes. An element keeps its attributes. */
  removeNodes(): void {
    while (this.last) this.unlink(this.last);
    this.holdsEmptyText = false;
  }

  /** Replaces its child nodes with content, which may be a query over those very nodes. */
  replaceNodes(...content: XContent[]): void {
    this.replace(flatten(content));
  }

  /** @internal */
  append(items: readonly Item[]): void {
    this.insert(items, this.last);
  }

  /** @internal */
  replace(items: readonly Item[]): void {
    this.check(items, [...this.nodes()]);
    this.removeNodes();
    this.append(items);
  }

  /** @internal Inserts after `previous`, or first. */
  insert(items: readonly Item[], previous: XNode | undefined): void {
    this.check(items);
    for (const item of items) {
      if (item instanceof XNode) {
        previous = this.link(item.owner || item === this.top ? item.clone(1) : item, previous);
      } else if (typeof item === 'string' && isElement(this)) {
        previous = this.#insertText(item, previous);
      }
    }
  }

  #insertText(text: string, previous: XNode | undefined): XNode | undefined {
    if (text === '') this.holdsEmptyText ||= !this.first;
    else if (isText(previous) && previous.nodeType === 'text') previous.value += text;
    else return this.link(new XText(text), previous);
    return previous;
  }

  /** @internal */
  link(node: XNode, previous: XNode | undefined): XNode {
    const next = previous ? previous.after : this.first;
    node.owner = this;
    this.#join(previous, node);
    this.#join(node, next);
    this.holdsEmptyText = false;
    return node;
  }

  /** @internal */
  unlink(node: XNode): void {
    this.#join(node.before, node.after);
    node.owner = node.before = node.after = undefined;
  }

  #join(left: XNode | undefined, right: XNode | undefined): void {
    if (left) left.after = right;
    else this.first = right;
    if (right) right.before = left;
    else this.last = left;
  }

  /** @internal `depth` is that of the copies. */
  copyNodes(source: XContainer, depth: number): void {
    for (let node = source.first; node; node = node.after) this.link(node.clone(depth), this.last);
    this.holdsEmptyText = source.holdsEmptyText;
  }
}
