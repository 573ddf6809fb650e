import {
  XCData,
  XComment,
  type XDocument,
  XDocumentType,
  XElement,
  type XName,
  type XNode,
  XProcessingInstruction,
  XText,
} from '../../../../engine/xml/index.ts';
import type { PackedLeaf, PackedXml, XmlToken } from '../../../data/files/content/xml.ts';
import { isIndentation, keepsAllWhitespace } from './whitespace.ts';

function packLeaf(node: XNode): PackedLeaf {
  if (node instanceof XCData) return { kind: 'cdata', value: node.value };
  if (node instanceof XComment) return { kind: 'comment', value: node.value };
  if (node instanceof XProcessingInstruction) {
    return { kind: 'instruction', target: node.target, data: node.data };
  }
  if (node instanceof XDocumentType) {
    const { name, publicId, systemId, internalSubset } = node;
    return { kind: 'doctype', name, publicId, systemId, internalSubset };
  }
  throw new TypeError(`A node of the type ${node.nodeType} is not a leaf.`);
}

/** The document must have been parsed with all its white space. */
export function packXml(document: XDocument, root: XElement, keepsIndentation: boolean): PackedXml {
  const indexOfName = new Map<XName, number>();
  const tokens: XmlToken[] = [];

  function packName(name: XName): number {
    let index = indexOfName.get(name);
    if (index === undefined) indexOfName.set(name, (index = indexOfName.size));
    return index;
  }

  function packElement(element: XElement, parentKeepsAll: boolean): void {
    const attributes = element.hasAttributes ? element.attributes().toArray() : [];
    tokens.push(packName(element.name), attributes.length);
    for (const { name, value } of attributes) tokens.push(packName(name), value);

    const keepsAll = keepsIndentation || keepsAllWhitespace(element, parentKeepsAll);
    const nodes: XNode[] = [];
    for (let node = element.firstNode; node; node = node.nextNode) {
      if (keepsAll || !isIndentation(node)) nodes.push(node);
    }
    if (nodes.length === 0 && !element.isEmpty) nodes.push(new XText(''));
    tokens.push(nodes.length);
    for (const node of nodes) {
      if (node instanceof XElement) packElement(node, keepsAll);
      else tokens.push(node.nodeType === 'text' ? (node as XText).value : packLeaf(node));
    }
  }

  packElement(root, false);
  return {
    declaration: document.declaration,
    before: root.nodesBeforeSelf().select(packLeaf).toArray(),
    after: root.nodesAfterSelf().select(packLeaf).toArray(),
    names: Array.from(indexOfName.keys(), name => [name.localName, name.namespaceName]),
    root: tokens,
  };
}
