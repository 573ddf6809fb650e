import { type Enumerable, from } from '../../../../../../engine/index.ts';
import {
  type XAttribute,
  XElement,
  type XName,
  type XNamespace,
  type XNode,
} from '../../../../../../engine/xml/index.ts';
import { checkNotNull } from '../../core/failures.ts';
import { addMembers } from '../../core/objects.ts';
import type { Value } from '../../core/type-spec.ts';
import { attributesOf } from './attribute.ts';
import { castsOf } from './casts.ts';
import { contentOf, textOf } from './content.ts';
import { defineXmlType, named, sequenceOf } from './define.ts';
import { containerType } from './nodes.ts';
import { loadingStatics, Saving } from './text.ts';

const textOrNull = (value: Value): string | null => (value === null ? null : textOf(value));

class ElementMembers extends XElement {
  get Name(): XName {
    return this.name;
  }

  set Name(name: XName | null) {
    this.name = checkNotNull(name, 'value');
  }

  get Value(): string {
    return this.value;
  }

  set Value(value: Value) {
    this.SetValue(value);
  }

  get HasAttributes(): boolean {
    return this.hasAttributes;
  }

  get HasElements(): boolean {
    return this.hasElements;
  }

  get IsEmpty(): boolean {
    return this.isEmpty;
  }

  get FirstAttribute(): XAttribute | null {
    return this.attributes().firstOrDefault() ?? null;
  }

  get LastAttribute(): XAttribute | null {
    return this.attributes().lastOrDefault() ?? null;
  }

  Attribute(name: XName | null): XAttribute | null {
    return (name && this.attribute(name)) ?? null;
  }

  Attributes(name?: XName | null): Enumerable<XAttribute> {
    return named('XAttribute', name, wanted =>
      wanted ? this.attributes(wanted) : from(() => attributesOf(this)),
    );
  }

  AncestorsAndSelf(name?: XName | null): Enumerable<XElement> {
    return named('XElement', name, wanted => this.ancestorsAndSelf(wanted));
  }

  DescendantsAndSelf(name?: XName | null): Enumerable<XElement> {
    return named('XElement', name, wanted => this.descendantsAndSelf(wanted));
  }

  DescendantNodesAndSelf(): Enumerable<XNode> {
    return sequenceOf('XNode', this.descendantNodes().prepend(this));
  }

  SetValue(value: Value): void {
    this.setValue(textOf(value));
  }

  SetElementValue(name: XName | null, value: Value): void {
    this.setElementValue(checkNotNull(name, 'name'), textOrNull(value));
  }

  SetAttributeValue(name: XName | null, value: Value): void {
    this.setAttributeValue(checkNotNull(name, 'name'), textOrNull(value));
  }

  RemoveAttributes(): void {
    this.removeAttributes();
  }

  RemoveAll(): void {
    this.removeAll();
  }

  ReplaceAttributes(content: Value): void {
    // The content may be a query over those very attributes.
    const items = contentOf(content);
    this.removeAttributes();
    this.add(items);
  }

  ReplaceAll(content: Value): void {
    this.replaceAll(contentOf(content));
  }

  GetDefaultNamespace(): XNamespace {
    return this.getDefaultNamespace();
  }

  GetNamespaceOfPrefix(prefix: string | null): XNamespace | null {
    return this.getNamespaceOfPrefix(checkNotNull(prefix, 'prefix')) ?? null;
  }

  GetPrefixOfNamespace(namespace: XNamespace | null): string | null {
    return this.getPrefixOfNamespace(checkNotNull(namespace, 'ns')) ?? null;
  }
}

addMembers(XElement.prototype, Saving);

defineXmlType('XElement', XElement, {
  base: () => containerType,
  members: ElementMembers,
  statics: {
    ...castsOf('element'),
    ...loadingStatics(XElement.parse),
    init: (name: XName | null, content: Value = null) =>
      new XElement(checkNotNull(name, 'name'), contentOf(content)),
    copy: (other: XElement | null) => new XElement(checkNotNull(other, 'other')),
    EmptySequence: () => sequenceOf('XElement', from([])),
  },
});
