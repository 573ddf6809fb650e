import { siblingsFrom } from './axes.ts';
import type { XElement } from './element.ts';
import { checkDepth } from './errors.ts';
import {
  checkCharacters,
  escapeAttribute,
  escapeCData,
  escapeComment,
  escapeInstruction,
  escapeText,
} from './escape.ts';
import { isText, typed } from './kinds.ts';
import type { XDocumentType } from './leaves.ts';
import type { XNode } from './node.ts';
import { type Scope, scopeAround, tagOf } from './prefixes.ts';

export function write(node: XNode, indents: boolean): string {
  const xml = writeNode(node, scopeAround(node.parent), 0, indents);
  return checkCharacters(xml).replace(/\r\n?/g, '\n');
}

function writeNode(untyped: XNode, scope: Scope, depth: number, indents: boolean): string {
  const node = typed(untyped);
  switch (node.nodeType) {
    case 'element':
      return writeElement(node, scope, depth, indents);
    case 'document':
      return [...siblingsFrom(node.first)]
        .map(child => writeNode(child, scope, depth, indents))
        .join(indents ? '\n' : '');
    default:
      return writeLeaf(untyped);
  }
}

/** The markup of a node that holds no others. */
export function writeLeaf(untyped: XNode): string {
  const node = typed(untyped);
  switch (node.nodeType) {
    case 'text':
      return escapeText(node.value);
    case 'cdata':
      return `<![CDATA[${escapeCData(node.value)}]]>`;
    case 'comment':
      return `<!--${escapeComment(node.value)}-->`;
    case 'processingInstruction':
      return `<?${node.target}${node.data && ` ${escapeInstruction(node.data)}`}?>`;
    case 'documentType':
      return writeDocumentType(node);
    case 'element':
    case 'attribute':
    case 'document':
      throw new TypeError(`An ${node.nodeType} is not a leaf.`);
  }
}

function writeElement(element: XElement, outer: Scope, depth: number, indents: boolean): string {
  checkDepth(depth + 1);
  const { name, attributes, scope } = tagOf(element, outer);
  let xml = `<${name}`;
  for (const [key, value] of attributes) xml += ` ${key}="${escapeAttribute(value)}"`;
  if (element.isEmpty) return `${xml} />`;

  xml += '>';
  for (const child of siblingsFrom(element.first)) {
    // Indenting stops at the first text, because added white space would become part of the text.
    indents &&= !isText(child);
    if (indents) xml += lineBreak(depth + 1);
    xml += writeNode(child, scope, depth + 1, indents);
  }
  return `${xml}${indents && element.first ? lineBreak(depth) : ''}</${name}>`;
}

const lineBreak = (depth: number): string => `\n${'  '.repeat(depth)}`;

function writeDocumentType({ name, publicId, systemId, internalSubset }: XDocumentType): string {
  const system = systemId === undefined ? '' : `SYSTEM "${systemId}"`;
  const source = publicId === undefined ? system : `PUBLIC "${publicId}" "${systemId ?? ''}"`;
  return `<!DOCTYPE ${name} ${source}${internalSubset === undefined ? '' : `[${internalSubset}]`}>`;
}
