import * as syntax from '@rgrove/parse-xml';
import { badArgument } from '../core/failures.ts';
import { XAttribute } from './attribute.ts';
import type { XElement } from './element.ts';
import { maxDepth, tooDeep } from './errors.ts';
import { isElement } from './kinds.ts';
import { XCData, XComment, XDocumentType, XProcessingInstruction, XText } from './leaves.ts';
import { type XName, XNamespace } from './names.ts';
import type { XNode } from './node.ts';
import { builtIn, type Declarations } from './prefixes.ts';
import { errorAt, parseSyntax } from './syntax.ts';
import type { XLoadOptions } from './types.ts';

interface Parsed {
  root: XElement;
  /** The root and the nodes around it. */
  nodes: XNode[];
  declaration?: [version: string, encoding: string | null, standalone: string | null];
}

interface Context {
  readonly xml: string;
  readonly createElement: (name: XName) => XElement;
  readonly declarations: Declarations;
  /** The caller's `preserveWhitespace`. */
  readonly keepsAllSpace: boolean;
  /** Whether `xml:space="preserve"` applies here. */
  readonly keepsSpace: boolean;
  readonly depth: number;
}

/** `createElement` is passed in because `XElement.parse` calls this. */
export function read(
  text: string,
  options: XLoadOptions | undefined,
  createElement: Context['createElement'],
): Parsed {
  if (typeof text !== 'string') throw badArgument(text, 'text', "XML in a string: '<a>1</a>'");
  const xml = text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
  const { children } = parseSyntax(xml);
  const context: Context = {
    xml,
    createElement,
    declarations: builtIn,
    keepsAllSpace: options?.preserveWhitespace ?? false,
    keepsSpace: false,
    depth: 1,
  };
  const nodes = children.flatMap(child => readNode(child, context) ?? []);
  const head = children.find(child => child instanceof syntax.XmlDeclaration);
  return {
    root: nodes.filter(isElement)[0],
    nodes,
    declaration: head && [head.version, head.encoding, head.standalone],
  };
}

function readNode(node: syntax.XmlNode, context: Context): XNode | undefined {
  if (node instanceof syntax.XmlElement) return readElement(node, context);
  if (node instanceof syntax.XmlCdata) return new XCData(node.text);
  if (node instanceof syntax.XmlText) {
    const isKept = context.keepsAllSpace || context.keepsSpace || /[^ \t\n\r]/.test(node.text);
    return isKept ? new XText(node.text) : undefined;
  }
  if (node instanceof syntax.XmlComment) return new XComment(node.content);
  if (node instanceof syntax.XmlProcessingInstruction) {
    return withPosition(node, context, () => new XProcessingInstruction(node.name, node.content));
  }
  if (node instanceof syntax.XmlDocumentType) {
    return new XDocumentType(node.name, node.publicId, node.systemId, node.internalSubset);
  }
  return undefined;
}

function readElement(source: syntax.XmlElement, outer: Context): XElement {
  if (outer.depth > maxDepth) throw errorAt(outer.xml, source.start, tooDeep);
  const attributes = Object.entries(source.attributes);
  const space = source.attributes['xml:space'];
  const context: Context = {
    ...outer,
    declarations: declare(outer.declarations, attributes),
    keepsSpace: space ? space === 'preserve' : outer.keepsSpace,
    depth: outer.depth + 1,
  };
  const element = withPosition(source, context, () => {
    const { declarations, createElement } = context;
    const created = createElement(resolve(source.name, declarations, declarations.get('')));
    for (const [name, value] of attributes) {
      created.addAttribute(new XAttribute(resolve(name, declarations), value));
    }
    return created;
  });
  element.holdsEmptyText = !context.xml.endsWith('/>', source.end);
  for (const child of source.children) {
    const node = readNode(child, context);
    if (node) element.link(node, element.last);
  }
  return element;
}

function declare(outer: Declarations, attributes: [string, string][]): Declarations {
  const own = attributes
    .filter(([name]) => name === 'xmlns' || name.startsWith('xmlns:'))
    .map(([name, uri]) => [name.slice('xmlns:'.length), uri] as const);
  return own.length === 0 ? outer : new Map([...outer, ...own]);
}

function resolve(name: string, declarations: Declarations, defaultUri = ''): XName {
  const colon = name.indexOf(':');
  if (colon <= 0) return XNamespace.get(defaultUri).getName(name);
  const prefix = name.slice(0, colon);
  const uri = declarations.get(prefix);
  if (uri === undefined) throw new Error(`'${prefix}' is an undeclared prefix.`);
  return XNamespace.get(uri).getName(name.slice(colon + 1));
}

/** Reports an error from building the tree, such as an undeclared prefix, as one in the text. */
function withPosition<T>(source: syntax.XmlNode, { xml }: Context, build: () => T): T {
  try {
    return build();
  } catch (error) {
    throw errorAt(xml, source.start, (error as Error).message);
  }
}
