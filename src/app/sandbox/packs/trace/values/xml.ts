import type * as Xml from '../../../../../engine/xml/index.ts';
import { maxFields, type TypedValue, type ValueShape } from '../../../../program/trace-values.ts';

/** The XML pack is installed before this one, and only for a snippet that uses it. */
const { XAttribute, XCData, XComment, XElement, XName, XObject, XText } = globalThis as Partial<
  typeof Xml
>;

/** A subclass could run the user's code for any member, so only the engine's own classes are read. */
const isExactly = (value: object, type: { prototype: object } | undefined): boolean =>
  Object.getPrototypeOf(value) === type?.prototype;

const isElement = (value: object): value is Xml.XElement => isExactly(value, XElement);

/** An element's first attributes, and its first children that hold only text. */
function fieldsOf(element: Xml.XElement): [name: string, value: TypedValue][] {
  const fields: [string, TypedValue][] = [];
  for (const parts of [element.attributes(), element.elements()]) {
    let count = 0;
    for (const part of parts) {
      if (++count > maxFields) break;
      if (isElement(part) && part.hasElements) continue;
      fields.push([part.name.localName, { value: part.value }]);
    }
  }
  return fields;
}

/** Shows a node, an attribute or a name as markup. An element's children, maybe many, are left out. */
export function inspectXml(value: object): ValueShape | undefined {
  if (isElement(value)) {
    const { localName } = value.name;
    const tag = [localName, ...value.attributes()].join(' ');
    const caption = `<${tag}>${value.hasElements ? '…' : value.value}</${localName}>`;
    return { kind: 'record', typeName: localName, caption, fields: fieldsOf(value) };
  }
  const isShort = [XAttribute, XCData, XComment, XName, XText].some(type => isExactly(value, type));
  if (isShort) return { kind: 'scalar', text: value.toString() };
  return XObject && value instanceof XObject ? { kind: 'scalar', text: '(XML)' } : undefined;
}
