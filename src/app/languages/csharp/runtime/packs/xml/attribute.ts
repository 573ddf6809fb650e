import { XAttribute, type XElement, type XName } from '../../../../../../engine/xml/index.ts';
import { checkNotNull } from '../../core/failures.ts';
import type { Value } from '../../core/type-spec.ts';
import { castsOf } from './casts.ts';
import { textOf } from './content.ts';
import { defineXmlType } from './define.ts';
import { xObjectType } from './nodes.ts';

function sibling(attribute: XAttribute, step: number): XAttribute | null {
  const siblings = attribute.parent?.attributes().toArray() ?? [];
  return siblings[siblings.indexOf(attribute) + step] ?? null;
}

/** Removing the current attribute ends the walk, as it does in .NET. */
export function* attributesOf(element: XElement): Generator<XAttribute> {
  let attribute = element.attributes().firstOrDefault() ?? null;
  for (; attribute; attribute = sibling(attribute, 1)) yield attribute;
}

class AttributeMembers extends XAttribute {
  get Name(): XName {
    return this.name;
  }

  get Value(): string {
    return this.value;
  }

  set Value(value: Value) {
    this.SetValue(value);
  }

  get IsNamespaceDeclaration(): boolean {
    return this.isNamespaceDeclaration;
  }

  get NextAttribute(): XAttribute | null {
    return sibling(this, 1);
  }

  get PreviousAttribute(): XAttribute | null {
    return sibling(this, -1);
  }

  SetValue(value: Value): void {
    this.setValue(textOf(value));
  }

  Remove(): void {
    this.remove();
  }
}

defineXmlType('XAttribute', XAttribute, {
  base: () => xObjectType,
  members: AttributeMembers,
  statics: {
    ...castsOf('attribute'),
    init: (name: XName | null, value: Value) =>
      new XAttribute(checkNotNull(name, 'name'), textOf(value)),
    copy: (other: XAttribute | null) => new XAttribute(checkNotNull(other, 'other')),
  },
});
