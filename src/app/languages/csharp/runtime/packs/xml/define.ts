import { type Enumerable, from } from '../../../../../../engine/index.ts';
import { type XName, XObject } from '../../../../../../engine/xml/index.ts';
import { iEnumerable } from '../../core/interfaces.ts';
import { addMembers, addObjectMembers } from '../../core/objects.ts';
import { definitionOf } from '../../core/registry.ts';
import { defineOwnType, defineType, type RuntimeType } from '../../core/runtime-type.ts';
import { typedSequence } from '../../core/sequences.ts';
import type { InstanceClass, TypeSpec } from '../../core/type-spec.ts';

interface Class {
  prototype: object;
}

interface XmlSpec extends Pick<TypeSpec, 'base' | 'interfaces' | 'statics'> {
  /** A class that derives from the engine's only to be typed. Its members are copied to that one. */
  members?: Class;
}

export const xmlType = (name: string): RuntimeType => definitionOf(`System.Xml.Linq.${name}`).of();

export function defineXmlType(
  name: string,
  target: Class,
  { members, ...spec }: XmlSpec,
): RuntimeType {
  const { prototype } = target;
  if (!spec.base) addObjectMembers(prototype);
  if (members) addMembers(prototype, members);
  const type = defineType({
    ...spec,
    name: `System.Xml.Linq.${name}`,
    kind: 'class',
    class: target as InstanceClass,
    shownAs: value => (value instanceof XObject ? value : String(value)),
  });
  if (!spec.base) Object.assign(prototype, { runtimeType: type });
  return type;
}

const axisType = defineOwnType({
  name: 'System.Xml.Linq.Axis`1',
  kind: 'class',
  interfaces: type => [iEnumerable.of(type)],
});

export const sequenceOf = <T>(typeName: string, items: Enumerable<T>): Enumerable<T> =>
  typedSequence(axisType.of(xmlType(typeName)), items);

/** No name stands for any, and a null name for none. */
export const named = <T>(
  typeName: string,
  name: XName | null | undefined,
  find: (name?: XName) => Enumerable<T>,
): Enumerable<T> => sequenceOf(typeName, name === null ? from<T>([]) : find(name));
