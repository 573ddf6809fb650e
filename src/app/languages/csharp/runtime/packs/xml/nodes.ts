import type { Enumerable } from '../../../../../../engine/index.ts';
import {
  XContainer,
  type XDocument,
  type XElement,
  type XName,
  XNode,
  type XNodeType,
  XObject,
} from '../../../../../../engine/xml/index.ts';
import { invalidOperation } from '../../core/failures.ts';
import type { Value } from '../../core/type-spec.ts';
import { addContent, contentOf, insertContent } from './content.ts';
import { defineXmlType, named, sequenceOf } from './define.ts';
import { xmlOf } from './text.ts';

function containerOf(node: XNode): XContainer {
  const container = node.parent ?? node.document;
  if (!container || container === node) throw invalidOperation('The parent is missing.');
  return container;
}

/** `XmlNodeType`. */
const nodeTypes: Record<XNodeType, number> = {
  element: 1,
  attribute: 2,
  text: 3,
  cdata: 4,
  processingInstruction: 7,
  comment: 8,
  document: 9,
  documentType: 10,
};

abstract class ObjectMembers extends XObject {
  get Parent(): XElement | null {
    return this.parent ?? null;
  }

  get Document(): XDocument | null {
    return this.document ?? null;
  }

  get NodeType(): number {
    return nodeTypes[this.nodeType];
  }

  ToString(): string {
    return this.toString();
  }
}

abstract class NodeMembers extends XNode {
  get NextNode(): XNode | null {
    return this.nextNode ?? null;
  }

  get PreviousNode(): XNode | null {
    return this.previousNode ?? null;
  }

  Ancestors(name?: XName | null): Enumerable<XElement> {
    return named('XElement', name, wanted => this.ancestors(wanted));
  }

  ElementsAfterSelf(name?: XName | null): Enumerable<XElement> {
    return named('XElement', name, wanted => this.elementsAfterSelf(wanted));
  }

  ElementsBeforeSelf(name?: XName | null): Enumerable<XElement> {
    return named('XElement', name, wanted => this.elementsBeforeSelf(wanted));
  }

  NodesAfterSelf(): Enumerable<XNode> {
    return sequenceOf('XNode', this.nodesAfterSelf());
  }

  NodesBeforeSelf(): Enumerable<XNode> {
    return sequenceOf('XNode', this.nodesBeforeSelf());
  }

  AddAfterSelf(content: Value): void {
    insertContent(containerOf(this), this.nextNode, content);
  }

  AddBeforeSelf(content: Value): void {
    insertContent(containerOf(this), this, content);
  }

  ReplaceWith(content: Value): void {
    const [container, next] = [containerOf(this), this.nextNode];
    this.remove();
    insertContent(container, next, content);
  }

  Remove(): void {
    this.remove();
  }

  ToString(options?: number): string {
    return xmlOf(this, options);
  }
}

abstract class ContainerMembers extends XContainer {
  get FirstNode(): XNode | null {
    return this.firstNode ?? null;
  }

  get LastNode(): XNode | null {
    return this.lastNode ?? null;
  }

  Element(name: XName | null): XElement | null {
    return (name && this.element(name)) ?? null;
  }

  Elements(name?: XName | null): Enumerable<XElement> {
    return named('XElement', name, wanted => this.elements(wanted));
  }

  Descendants(name?: XName | null): Enumerable<XElement> {
    return named('XElement', name, wanted => this.descendants(wanted));
  }

  Nodes(): Enumerable<XNode> {
    return sequenceOf('XNode', this.nodes());
  }

  DescendantNodes(): Enumerable<XNode> {
    return sequenceOf('XNode', this.descendantNodes());
  }

  Add(content: Value): void {
    addContent(this, content);
  }

  AddFirst(content: Value): void {
    insertContent(this, this.firstNode, content);
  }

  ReplaceNodes(content: Value): void {
    this.replaceNodes(contentOf(content));
  }

  RemoveNodes(): void {
    this.removeNodes();
  }
}

export const xObjectType = defineXmlType('XObject', XObject, { members: ObjectMembers });

export const nodeType = defineXmlType('XNode', XNode, {
  base: () => xObjectType,
  members: NodeMembers,
  statics: { DeepEquals: XNode.deepEquals },
});

export const containerType = defineXmlType('XContainer', XContainer, {
  base: () => nodeType,
  members: ContainerMembers,
});
