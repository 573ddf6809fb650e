import type * as Xml from '../../../../engine/xml/index.ts';

/** The XML pack is installed before this one, and only for a snippet that uses it. */
const { XAttribute, XCData, XComment, XElement, XName, XObject, XText } = globalThis as Partial<
  typeof Xml
>;

const mostParts = 12;

/** A subclass could run the user's code for any member, so only the engine's own classes are read. */
const isExactly = (value: object, type: { prototype: object } | undefined): boolean =>
  Object.getPrototypeOf(value) === type?.prototype;

const isElement = (value: object): value is Xml.XElement => isExactly(value, XElement);

/** An element's first attributes, and its first children that hold only text. */
export function xmlFields(value: object): [name: string, value: string][] | undefined {
  if (!isElement(value)) return undefined;
  const fields: [string, string][] = [];
  for (const parts of [value.attributes(), value.elements()]) {
    let count = 0;
    for (const part of parts) {
      if (++count > mostParts) break;
      if (!(isElement(part) && part.hasElements)) fields.push([part.name.localName, part.value]);
    }
  }
  return fields;
}

/** Markup for a node, an attribute or a name. An element's children, maybe many, are left out. */
export function xmlText(value: object): string | undefined {
  if (isElement(value)) {
    const { localName } = value.name;
    const tag = [localName, ...value.attributes()].join(' ');
    return `<${tag}>${value.hasElements ? '…' : value.value}</${localName}>`;
  }
  const isShort = [XAttribute, XCData, XComment, XName, XText].some(type => isExactly(value, type));
  if (isShort) return value.toString();
  return XObject && value instanceof XObject ? '(XML)' : undefined;
}
