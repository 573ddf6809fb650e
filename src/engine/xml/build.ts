// Builds a tree from parts that are known to be well-formed, without the checks and copies of `add`.
import { XAttribute } from './attribute.ts';
import type { XElement } from './element.ts';
import { XText } from './leaves.ts';
import type { XName } from './names.ts';
import type { XNode } from './node.ts';

export function appendAttribute(element: XElement, name: XName, value: string): void {
  const attribute = new XAttribute(name, value);
  attribute.owner = element;
  element.attributeList.push(attribute);
}

/** The node must have no parent. */
export function appendNode(element: XElement, node: XNode): void {
  element.link(node, element.last);
}

/** Empty text makes no node, and turns `<a />` into `<a></a>`. */
export function appendText(element: XElement, text: string): void {
  if (text === '') element.holdsEmptyText = true;
  else element.link(new XText(text), element.last);
}
