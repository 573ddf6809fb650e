// An XML file is stored as a flat list of its nodes, because parsing it again would slow each run.
import {
  appendAttribute,
  appendNode,
  appendText,
  deferDocument,
} from '../../../../engine/xml/host.ts';
import {
  XCData,
  XComment,
  XDeclaration,
  XDocument,
  XDocumentType,
  XElement,
  XName,
  type XNode,
  XProcessingInstruction,
} from '../../../../engine/xml/index.ts';

/** A node that is neither an element nor plain text. */
export type PackedLeaf =
  | { kind: 'cdata' | 'comment'; value: string }
  | { kind: 'instruction'; target: string; data: string }
  | {
      kind: 'doctype';
      name: string;
      publicId?: string;
      systemId?: string;
      internalSubset?: string;
    };

export type XmlToken = number | string | PackedLeaf;

export interface PackedXml {
  declaration?: { version?: string; encoding?: string; standalone?: string };
  /** The nodes of the document that stand before and after its root. */
  before: PackedLeaf[];
  after: PackedLeaf[];
  names: [localName: string, namespaceName: string][];
  /**
   * An element is the index of its name, the number of its attributes, the index of the name and
   * the value of each, the number of its nodes, and those nodes. Text is a string.
   */
  root: XmlToken[];
}

function unpackLeaf(leaf: PackedLeaf): XNode {
  switch (leaf.kind) {
    case 'cdata':
      return new XCData(leaf.value);
    case 'comment':
      return new XComment(leaf.value);
    case 'instruction':
      return new XProcessingInstruction(leaf.target, leaf.data);
    case 'doctype':
      return new XDocumentType(leaf.name, leaf.publicId, leaf.systemId, leaf.internalSubset);
  }
}

function unpackRoot({ names: spelledNames, root: tokens }: PackedXml): XElement {
  const names = spelledNames.map(([localName, uri]) => XName.get(localName, uri));
  let position = 0;
  const nextNumber = (): number => tokens[position++] as number;

  function unpackElement(nameIndex: number): XElement {
    const element = new XElement(names[nameIndex]);
    for (let count = nextNumber(); count > 0; count--) {
      appendAttribute(element, names[nextNumber()], tokens[position++] as string);
    }
    for (let count = nextNumber(); count > 0; count--) {
      const token = tokens[position++];
      if (typeof token === 'string') appendText(element, token);
      else
        appendNode(element, typeof token === 'number' ? unpackElement(token) : unpackLeaf(token));
    }
    return element;
  }

  return unpackElement(nextNumber());
}

/**
 * The root element of a stored XML file. Like one from `XElement.parse` it has no owner, so adding
 * it to another element makes no copy. It joins its document when a snippet first asks for that.
 */
export function unpackXml(content: string): XElement {
  // The first version of the reader stored the text itself.
  if (!content.startsWith('{')) return XElement.parse(content);

  const packed: PackedXml = JSON.parse(content);
  const { declaration, before, after } = packed;
  const root = unpackRoot(packed);
  deferDocument(root, () => {
    const document = new XDocument(before.map(unpackLeaf), root, after.map(unpackLeaf));
    document.declaration = declaration && Object.assign(new XDeclaration(), declaration);
    return document;
  });
  return root;
}
