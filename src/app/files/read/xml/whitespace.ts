// Tells the white space that only indents a file from the white space that separates its words.
import { XElement, XNamespace, type XNode, XText } from '../../../../engine/xml/index.ts';

const spaceAttribute = XNamespace.xml.getName('space');

const isPlainText = (node: XNode): node is XText => node.nodeType === 'text';

const isBlank = (node: XNode): node is XText => isPlainText(node) && !/[^ \t\r\n]/.test(node.value);

const mayHoldWords = (node: XNode | undefined): boolean =>
  node instanceof XElement || node instanceof XText;

/** Whether all white space in an element counts: it has text of its own, or `xml:space` says so. */
export function keepsAllWhitespace(element: XElement, parentKeepsAll: boolean): boolean {
  for (let node = element.firstNode; node; node = node.nextNode) {
    if (isPlainText(node) && !isBlank(node)) return true;
  }
  const space = element.attribute(spaceAttribute)?.value;
  return space === undefined ? parentKeepsAll : space === 'preserve';
}

/** All blank text is, except spaces within a line that stand alone or between two elements. */
export function isIndentation(node: XNode): boolean {
  if (!isBlank(node)) return false;
  if (node.value.includes('\n')) return true;
  const { previousNode, nextNode } = node;
  const isAlone = !previousNode && !nextNode;
  return !isAlone && !(mayHoldWords(previousNode) && mayHoldWords(nextNode));
}
